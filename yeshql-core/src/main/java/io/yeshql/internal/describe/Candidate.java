package io.yeshql.internal.describe;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One form of a query that is to be described, and the little that describing must know of its text. */
record Candidate(Body.Statement statement, RenderedSql rendered) {

    private static final Pattern WORD = Pattern.compile("\\w+|\\S");

    String sql() {
        return rendered.sql();
    }

    /** The first word, in upper case, or the first sign. */
    String verb() {
        Matcher word = WORD.matcher(sql());
        return word.find(afterComments(0)) ? word.group().toUpperCase(Locale.ROOT) : "";
    }

    /** The offset of the next thing that is neither space nor comment. */
    int afterComments(int from) {
        String sql = sql();
        int at = from;
        while (at < sql.length()) {
            if (sql.startsWith("--", at) || sql.startsWith("#", at)) {
                at = after("\n", at);
            } else if (sql.startsWith("/*", at)) {
                at = after("*/", at + 2);
            } else if (Character.isWhitespace(sql.charAt(at)) || sql.charAt(at) == ';') {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private int after(String end, int from) {
        int found = sql().indexOf(end, from);
        return found < 0 ? sql().length() : found + end.length();
    }

    /** The offset of the RETURNING keyword, or -1 if this form is sent without the clause. */
    int returning() {
        Body.Returning clause = statement.returning();
        for (var origin : rendered.origins().entrySet()) {
            if (clause != null && origin.getValue().equals(clause.parts().get(0))) {
                return afterComments(origin.getKey());
            }
        }
        return -1;
    }

    int placeholders() {
        return rendered.uses().stream()
                .mapToInt(use -> use.expansion() instanceof Selection.Spread list ? list.size() * list.width() : 1)
                .sum();
    }
}
