package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.parse.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Turns the SQL of a query, with its fragments in place, into one statement or a script. */
final class Bodies {

    private Bodies() {}

    /** The only statement, without its semicolon and what follows that. */
    static Code single(Code all) {
        int end = StatementEnds.find(all, 0);
        for (int i = end; i < all.size(); i++) {
            if (!all.get(i).is(';')) {
                throw new Mistake(
                        all.get(i).start(),
                        "a second statement starts here; is a '-- name:' line missing above it? (A script needs"
                                + " '-- @ddl'.)");
            }
        }
        List<Token> tokens = all.tokens();
        int cut = all.position(end);
        while (tokens.get(cut - 1).isBlank() || tokens.get(cut - 1).isMarker()) {
            cut--;
        }
        if (cut == tokens.size()) {
            return all;
        }
        List<Token> kept = new ArrayList<>(tokens.subList(0, cut));
        for (Token token : tokens.subList(cut, tokens.size())) {
            if (token.isMarker()) {
                kept.add(token);
            }
        }
        return all.upTo(end, kept);
    }

    static Body.Statement statement(Code code, Clauses clauses, Parts parts) {
        List<Token> tokens = code.tokens();
        int split = clauses.returning() < 0 ? tokens.size() : code.position(clauses.returning());
        while (clauses.returning() >= 0 && tokens.get(split - 1).isBlank()) {
            split--;
        }
        List<SqlPart> before = parts.upTo(split);
        requireFixedSql(tokens);
        Body.Returning returning =
                clauses.returning() < 0 ? null : new Body.Returning(parts.upTo(tokens.size()), clauses.keys());
        return new Body.Statement(before, returning, clauses.selects());
    }

    private static void requireFixedSql(List<Token> tokens) {
        int depth = 0;
        for (Token token : tokens) {
            if (token.isCode() && depth == 0) {
                return;
            }
            depth += token.kind() == Kind.IF ? 1 : token.kind() == Kind.END ? -1 : 0;
        }
        throw new Mistake(
                tokens.get(0).start(), "all of this statement is optional; put the optional SQL on a line of its own");
    }

    static Body.Script script(Code code) {
        for (Token token : code.tokens()) {
            if (token.kind() == Kind.PARAMETER || token.kind() == Kind.IF) {
                throw new Mistake(token.start(), "a '@ddl' script has no parameters; a plain colon is written '\\:'");
            }
        }
        List<String> statements = new ArrayList<>();
        for (int start = 0; start < code.size(); ) {
            if (code.get(start).is("DELIMITER")) {
                throw new Mistake(
                        code.get(start).start(),
                        "DELIMITER is not needed: end each statement with ';', bodies stay whole");
            }
            int end = StatementEnds.find(code, start);
            if (end > start) {
                StringBuilder sql = new StringBuilder();
                for (Token token : code.tokens().subList(code.position(start), code.position(end - 1) + 1)) {
                    sql.append(token.sql());
                }
                statements.add(sql.toString());
            }
            start = end + 1;
        }
        return new Body.Script(List.copyOf(statements));
    }
}
