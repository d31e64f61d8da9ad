package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Type.Constant;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Characters;
import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.lex.Token.Kind;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads what follows the {@code =} of an {@code @enum} or a {@code @choice}. */
final class Constants {

    private Constants() {}

    static List<Constant> ofEnum(Cursor cursor) {
        List<Constant> constants = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Set<String> texts = new HashSet<>();
        cursor.take("|");
        do {
            int start = cursor.offset();
            String name = cursor.name();
            if (name.isEmpty()) {
                throw cursor.expected("a constant, as in '@enum Status = ACTIVE | ON_HOLD 'on-hold''");
            }
            String text = cursor.sees("'") ? cursor.quoted() : name;
            claim(names, name, start);
            if (!texts.add(text)) {
                throw new Mistake(start, "another constant is already stored as '" + text + "'");
            }
            constants.add(new Constant(name, text));
        } while (cursor.take("|"));
        if (!cursor.atEnd()) {
            throw cursor.expected("'|' between constants");
        }
        return List.copyOf(constants);
    }

    /** Comments are dropped, since a line comment would swallow what follows the parameter. */
    static List<Constant> ofChoice(Source source, Cursor cursor, Dialect dialect) {
        List<Token> tokens = new ArrayList<>();
        for (Directive.Line line : cursor.rest()) {
            for (Token token : FileLexer.tokens(source, line, dialect)) {
                tokens.add(token.isCode() ? token : token.mark(Kind.GAP));
            }
            tokens.add(new Token(Kind.GAP, source, line.end(), line.end()));
        }
        Code code = new Code(tokens);
        List<Constant> constants = new ArrayList<>();
        Set<String> names = new HashSet<>();
        int first = code.get(0).is('|') ? 1 : 0;
        do {
            if (!startsConstant(code, first)) {
                throw new Mistake(
                        first < code.size() ? code.get(first).start() : cursor.offset(),
                        "expected a constant, a colon and SQL, as in '@choice Sort = NEWEST: id DESC | BY_NAME: name'");
            }
            int end = first + 2;
            while (end < code.size() && !endsConstant(code, end)) {
                end = code.after(end);
            }
            claim(names, code.get(first).text(), code.get(first).start());
            constants.add(new Constant(code.get(first).text(), sql(code, first + 2, end)));
            first = end + 1;
        } while (first <= code.size());
        return List.copyOf(constants);
    }

    private static boolean endsConstant(Code code, int i) {
        boolean labelled = startsConstant(code, i + 1)
                || i + 1 == code.size()
                || (code.get(i + 1).isName() && code.get(i + 2).kind() == Kind.PARAMETER);
        return code.get(i).is('|') && !code.get(i - 1).is('|') && labelled;
    }

    private static boolean startsConstant(Code code, int i) {
        Token name = code.get(i);
        return name.kind() == Kind.WORD
                && Characters.endOfName(name.source().text(), name.start(), name.end()) == name.end()
                && code.get(i + 1).is(':')
                && !code.get(i + 2).is(':');
    }

    private static String sql(Code code, int from, int to) {
        StringBuilder sql = new StringBuilder();
        for (int i = from; i < to; i++) {
            Token token = code.get(i);
            if (token.kind() == Kind.PARAMETER || token.is(';')) {
                throw new Mistake(token.start(), "a choice is fixed text, with no parameter and no ';'");
            }
            if (token.kind() == Kind.UNCLOSED || (token.isAnyOf("()") && code.partner(i) < 0)) {
                throw new Mistake(token.start(), "this '" + token.text() + "' has no partner within its choice");
            }
            if (i > from && code.get(i - 1).end() != token.start()) {
                sql.append(' ');
            }
            sql.append(token.is('?') ? QuestionMarks.asOperator(code, i) : DriverQuirks.sql(token));
        }
        return sql.toString();
    }

    private static void claim(Set<String> names, String name, int start) {
        if (!names.add(name)) {
            throw new Mistake(start, "there is already a constant '" + name + "'");
        }
    }
}
