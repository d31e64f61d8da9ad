package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.lex.Token.Kind;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.TableUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the SQL of a query, with its fragments in place, into one statement or a script. */
final class Bodies {

    private Bodies() {}

    /** The only statement, without its semicolon and what follows that. */
    static Code single(Code all) {
        int end = StatementEnds.find(all, 0);
        for (int i = end; i < all.size(); i++) {
            if (!all.get(i).is(';')) {
                throw new Mistake(
                        all.get(i).at(),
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

    static Body.Statement statement(Code code, Outline outline, Parts parts) {
        List<Token> tokens = code.tokens();
        Clause clause = outline.returning().orElse(null);
        int split =
                clause == null ? tokens.size() : code.position(clause.first().index());
        while (clause != null && tokens.get(split - 1).isBlank()) {
            split--;
        }
        List<SqlPart> before = parts.upTo(split);
        requireFixedSql(tokens);
        Body.Returning returning =
                clause == null ? null : new Body.Returning(parts.upTo(tokens.size()), keys(code, outline, clause));
        return new Body.Statement(before, returning, outline.selects(), outline.verb(), outline.firstWord());
    }

    private static Body.@Nullable Keys keys(Code code, Outline outline, Clause returning) {
        List<TableUse> targets = outline.main().targets();
        if (outline.verb() != Clause.Type.INSERT
                || targets.isEmpty()
                || code.marksBetween(returning.first().index(), code.size() - 1)) {
            return null;
        }
        List<String> columns = new ArrayList<>();
        for (List<Node> each : Nodes.splitAtCommas(returning.body())) {
            Optional<Node> column = new Item(each, null).column();
            if (column.isEmpty()) {
                return null;
            }
            columns.add(column.get().text());
        }
        return new Body.Keys(Nodes.text(targets.get(0).path()), List.copyOf(columns));
    }

    private static void requireFixedSql(List<Token> tokens) {
        int depth = 0;
        for (Token token : tokens) {
            if (token.isCode() && depth == 0) {
                return;
            }
            depth += token.kind() == Kind.END ? -1 : token.isMarker() ? 1 : 0;
        }
        throw new Mistake(
                tokens.get(0).at(), "all of this statement is optional; put the optional SQL on a line of its own");
    }

    static Body.Script script(Code code) {
        for (Token token : code.tokens()) {
            if (token.kind() == Kind.PARAMETER || token.kind() == Kind.IF) {
                throw new Mistake(token.at(), "a '@ddl' script has no parameters; a plain colon is written '\\:'");
            }
        }
        List<String> statements = new ArrayList<>();
        for (int start = 0; start < code.size(); ) {
            if (code.get(start).is("DELIMITER")) {
                throw new Mistake(
                        code.get(start).at(),
                        "DELIMITER is not needed: end each statement with ';', bodies stay whole");
            }
            int end = StatementEnds.find(code, start);
            if (end > start) {
                StringBuilder sql = new StringBuilder();
                for (Token token : code.tokens().subList(code.position(start), code.position(end - 1) + 1)) {
                    sql.append(DriverQuirks.sql(token));
                }
                statements.add(sql.toString());
            }
            start = end + 1;
        }
        return new Body.Script(List.copyOf(statements));
    }
}
