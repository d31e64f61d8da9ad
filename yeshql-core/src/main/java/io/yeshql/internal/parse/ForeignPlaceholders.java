package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Characters;
import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Keywords;
import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.lex.Token.Kind;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import io.yeshql.internal.text.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the placeholders of other tools, where the database would give them a meaning of its own. */
final class ForeignPlaceholders {

    private static final Keywords ROUTINES = new Keywords("FUNCTION PROCEDURE");

    private final Code code;
    private final Dialect dialect;

    /** The first token of each. */
    private final List<Integer> found = new ArrayList<>();

    ForeignPlaceholders(Code code, Dialect dialect) {
        this.code = code;
        this.dialect = dialect;
        Set<Lexicon> rules = dialect.syntax().lexicon();
        boolean numbered = rules.contains(Lexicon.NUMBERED_PLACEHOLDERS) && !definesArguments();
        boolean named = rules.contains(Lexicon.ABSOLUTE_VALUE_OPERATOR);
        for (int i = 0; i < code.size(); i++) {
            if ((numbered && isNumbered(i)) || (named && isNamed(i))) {
                found.add(i);
            }
        }
    }

    /** Reports each {@code $1}, and gives what there is to say of each {@code @name} if this is the database. */
    List<Diagnostic> check(Report report) {
        List<Diagnostic> doubts = new ArrayList<>();
        List<Slot> slots = found.isEmpty() ? List.of() : asPlaceholders().slots();
        for (int i = 0; i < found.size(); i++) {
            Token token = code.get(found.get(i));
            Meeting meeting = i < slots.size() ? slots.get(i).last() : Meeting.Role.UNKNOWN;
            if (token.is('@')) {
                doubts.add(doubt(token, code.get(found.get(i) + 1).text(), meeting));
            } else {
                report.error(
                        token.at(),
                        "a parameter is a colon and a name; write ':" + nameFor(meeting) + "' in place of '"
                                + token.text() + "'");
            }
        }
        return doubts;
    }

    private boolean definesArguments() {
        return code.get(0).is("PREPARE")
                || (code.get(0).is("EXPLAIN")
                        && Stream.of(2, 3, 4, 5, 6).anyMatch(i -> code.get(i).is("GENERIC_PLAN")))
                || (code.get(0).is("CREATE")
                        && code.get(code.get(1).is("OR") ? 3 : 1).isAnyOf(ROUTINES));
    }

    private boolean isNumbered(int i) {
        Token token = code.get(i);
        return token.first() == '$'
                && token.kind() == Kind.WORD
                && token.text().length() > 1
                && token.text().chars().skip(1).allMatch(Character::isDigit)
                && !code.get(i - 1).is('.');
    }

    /** Not the end of another operator ({@code <@}, {@code @@}), one between two values, or one before a call. */
    private boolean isNamed(int i) {
        Token before = code.get(i - 1);
        Token name = code.get(i + 1);
        return code.get(i).is('@')
                && QuestionMarks.valueFollows(before)
                && !(code.touchesNext(i - 1) && before.isAnyOf("<@^~#!&|?-"))
                && code.touchesNext(i)
                && name.kind() == Kind.WORD
                && Characters.startsName(name.first())
                && !code.get(i + 2).isAnyOf("(.");
    }

    /** The statement as if these were its only placeholders. */
    private Outline asPlaceholders() {
        StringBuilder sql = new StringBuilder();
        int next = 0;
        for (int i = 0; i < code.size(); i++) {
            Token token = code.get(i);
            if (next < found.size() && found.get(next) == i) {
                next++;
                i += token.is('@') ? 1 : 0;
                sql.append(" ? ");
            } else {
                sql.append(token.kind() == Kind.PARAMETER ? "NULL" : token.is('?') ? "#" : token.text());
                sql.append(code.touchesNext(i) ? "" : " ");
            }
        }
        return Outline.of(sql.toString(), dialect.syntax());
    }

    /** Compared with that same column, it matches every row that is not negative. */
    private Diagnostic doubt(Token sign, String name, Meeting meeting) {
        boolean itself = comparedColumn(meeting).equalsIgnoreCase(name);
        return new Diagnostic(
                itself ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                sign.at(),
                dialect.product() + " reads '@" + name + "' as the absolute value of the column " + name
                        + (itself ? ", and so compares that column with itself" : "") + "; write ':" + name
                        + "' for a parameter, or 'abs(" + name + ")'");
    }

    private static String nameFor(Meeting meeting) {
        String column = meeting instanceof Meeting.Stored stored
                ? Nodes.get(stored.column(), stored.column().size() - 1).name()
                : meeting == Meeting.Role.LIMIT ? "count" : comparedColumn(meeting);
        String name = Names.camelCase(column);
        return name.isEmpty() || !Characters.startsName(name.codePointAt(0)) ? "value" : name;
    }

    /** Nothing if it is compared with no plain column. */
    private static String comparedColumn(Meeting meeting) {
        Expression other = meeting instanceof Meeting.Compared compared
                ? compared.other()
                : meeting instanceof Meeting.Elements elements ? elements.other() : null;
        return other != null && other.is(Expression.Form.COLUMN) ? other.name() : "";
    }
}
