package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Body;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The little that keywords outside parentheses tell about a statement. This is no grammar, and refuses nothing. */
final class Clauses {

    private static final Keywords READS = new Keywords("SELECT VALUES TABLE");
    private static final Keywords WRITES = new Keywords("INSERT UPDATE DELETE MERGE REPLACE");
    private static final Keywords INSERT_MODIFIERS =
            new Keywords("INTO IGNORE LOW_PRIORITY HIGH_PRIORITY DELAYED OR REPLACE ROLLBACK ABORT FAIL");

    private final Code code;
    private final int verb;
    private final boolean reads;
    private final int returning;

    Clauses(Code code) {
        this.code = code;
        this.verb = findVerb();
        this.reads = code.get(verb).isAnyOf(READS);
        this.returning = !reads && code.get(verb).isAnyOf(WRITES) ? find("RETURNING") : -1;
    }

    private int findVerb() {
        int i = 0;
        while (true) {
            while (code.get(i).is('(')) {
                i++;
            }
            if (!code.get(i).is("WITH")) {
                return i;
            }
            do {
                i = code.after(i);
            } while (i < code.size() && !followsWith(i));
        }
    }

    private boolean followsWith(int i) {
        Token token = code.get(i);
        return token.is('(')
                ? code.get(i - 1).is(')')
                : (token.isAnyOf(READS) || token.isAnyOf(WRITES))
                        && !code.get(i + 1).is("AS");
    }

    private int find(String keyword) {
        int found = -1;
        for (int i = verb; i < code.size(); i = code.after(i)) {
            if (code.get(i).is(keyword)
                    && !code.get(i - 1).isAnyOf(".,=")
                    && !code.get(i - 1).is("AS")
                    && code.get(i + 1).isCode()
                    && !code.get(i + 1).isAnyOf("=<>,.")) {
                found = i;
            }
        }
        return found;
    }

    /** The index of the final RETURNING, or -1. */
    int returning() {
        return returning;
    }

    boolean selects() {
        return reads && find("INTO") < 0;
    }

    boolean onlyReads() {
        if (!selects()) {
            return false;
        }
        for (int i = 1; i < code.size(); i++) {
            // With a parenthesis after them, INSERT and REPLACE are functions on strings.
            if (code.get(i - 1).is('(')
                    && code.get(i + 1).isName()
                    && code.get(i).isAnyOf(WRITES)) {
                return false;
            }
        }
        return true;
    }

    /** For each column of the result, as far as they can be told apart, its name or nothing. */
    List<String> columnNames() {
        if (returning >= 0) {
            return ColumnList.names(code, returning);
        }
        return code.get(verb).is("SELECT") ? ColumnList.names(code, verb) : List.of();
    }

    Body.@Nullable Keys keys() {
        if (!code.get(verb).is("INSERT") || code.marksBetween(returning, code.size() - 1)) {
            return null;
        }
        int start = verb + 1;
        while (code.get(start).isAnyOf(INSERT_MODIFIERS) && !code.get(start - 1).is("INTO")) {
            start++;
        }
        StringBuilder table = new StringBuilder();
        for (int i = start; i < ColumnList.endOfColumn(code, start); i++) {
            table.append(code.get(i).text());
        }
        List<String> columns = new ArrayList<>();
        for (int i = returning; i < code.size(); ) {
            int end = ColumnList.endOfColumn(code, i + 1);
            if (end == i + 1 || (end < code.size() && !code.get(end).is(','))) {
                return null;
            }
            columns.add(code.get(end - 1).text());
            i = end;
        }
        return table.isEmpty() ? null : new Body.Keys(table.toString(), List.copyOf(columns));
    }
}
