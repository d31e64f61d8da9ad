package io.yeshql.internal.parse;

import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Keywords;
import io.yeshql.internal.lex.Token;

/** Finds the semicolons that end statements, passing over those in the body of a routine or trigger. */
final class StatementEnds {

    private static final Keywords ROUTINES = new Keywords("TRIGGER PROCEDURE FUNCTION EVENT");
    private static final Keywords OTHER_OBJECTS =
            new Keywords("TABLE VIEW INDEX SEQUENCE TYPE SCHEMA DOMAIN RULE POLICY USER ROLE DATABASE ALIAS");
    private static final Keywords FLOW = new Keywords("IF CASE LOOP WHILE REPEAT FOR");
    private static final Keywords BEFORE_A_COLUMN = new Keywords("SET SELECT WHERE OF BY AND OR ON INTO DECLARE");
    private static final Keywords AFTER_A_COLUMN =
            new Keywords("FROM ON AS IS IN AND OR THEN WHERE BETWEEN LIKE ORDER GROUP LIMIT");

    private final Code code;
    private int blocks;
    private int flows;
    private int cases;
    private boolean afterIf;
    private boolean afterElseIf;

    private StatementEnds(Code code) {
        this.code = code;
    }

    /** The semicolon that ends the statement which starts at this index, else the number of tokens. */
    static int find(Code code, int start) {
        StatementEnds body = hasBody(code, start) ? new StatementEnds(code) : null;
        for (int i = start; i < code.size(); i = code.after(i)) {
            Token token = code.get(i);
            if (token.is(';') && (body == null || !body.isOpen())) {
                return i;
            }
            if (body != null && !code.get(i - 1).isAnyOf(".@")) {
                body.follow(i);
            }
        }
        if (body != null && body.isOpen()) {
            throw new Mistake(
                    code.get(start).at(),
                    "the body of this statement has no END; if a word such as BEGIN or LOOP is a name in it, quote it");
        }
        return code.size();
    }

    private static boolean hasBody(Code code, int start) {
        Token first = code.get(start);
        if (!first.is("CREATE") && !first.is("ALTER")) {
            return first.is("BEGIN")
                    ? code.get(start + 1).is("NOT") || code.get(start + 1).is("ATOMIC")
                    : first.isAnyOf(FLOW);
        }
        for (int i = start + 1; i < code.size() && !code.get(i).is(';'); i = code.after(i)) {
            if (code.get(i).isAnyOf(OTHER_OBJECTS) && !code.get(i - 1).is('=')) {
                return false;
            }
            if (code.get(i).isAnyOf(ROUTINES)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOpen() {
        return blocks > 0 || flows > 0 || cases > 0;
    }

    /** The END of a block follows a semicolon, which tells it from that of a CASE and from a column. */
    private void follow(int i) {
        Token token = code.get(i);
        Token before = code.get(i - 1);
        Token after = code.get(i + 1);
        if (token.is("BEGIN") && !isColumn(before, after)) {
            blocks++;
        } else if (blocks > 0) {
            boolean closes = before.is(';') || before.is("BEGIN") || before.is("ATOMIC");
            blocks -= token.is("END") && closes && !after.isAnyOf(FLOW) ? 1 : 0;
        } else if (!before.is("END")) {
            followFlow(i, token, before, after);
        }
    }

    /** A body may be one IF, CASE or loop, with no BEGIN around it. */
    private void followFlow(int i, Token token, Token before, Token after) {
        if (token.is("CASE")) {
            cases++;
        } else if (token.is("END") && !expectsValue(before)) {
            boolean flow = after.is("REPEAT") || (before.is(';') && after.isAnyOf(FLOW) && !after.is("CASE"));
            if (cases > 0) {
                cases -= flow ? 0 : 1;
            } else {
                flows -= flow ? 1 : 0;
            }
        } else if (cases == 0) {
            boolean loop = (token.is("LOOP") && !isColumn(before, after))
                    || token.is("WHILE")
                    || (token.is("REPEAT") && !after.is('('))
                    || (token.is("FOR") && code.get(i + 2).is("IN"));
            flows += loop || (afterIf && !afterElseIf && token.is("THEN")) ? 1 : 0;
            boolean inCondition = !token.is("THEN") && !token.is(';');
            afterIf = token.is("IF") || (afterIf && inCondition);
            afterElseIf = token.is("ELSEIF") || (afterElseIf && inCondition);
        }
    }

    private static boolean isColumn(Token before, Token after) {
        return expectsValue(before) || !(after.isName() || after.is('(')) || after.isAnyOf(AFTER_A_COLUMN);
    }

    private static boolean expectsValue(Token token) {
        return token.isAnyOf(",=<>+-*/|") || token.isAnyOf(BEFORE_A_COLUMN);
    }
}
