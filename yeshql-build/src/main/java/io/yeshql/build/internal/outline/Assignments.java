package io.yeshql.build.internal.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the placeholders that an INSERT or an UPDATE stores as they are. */
final class Assignments {

    private final String sql;
    private final List<Token> tokens;
    private final Map<Integer, Slot.Target> targets = new HashMap<>();

    Assignments(String sql, List<Token> tokens) {
        this.sql = sql;
        this.tokens = tokens;
    }

    /** By the offset of the placeholder. */
    Map<Integer, Slot.Target> targets() {
        int start = Token.find(tokens, 0, "INTO", "UPDATE") + 1;
        int end = start + 1;
        while (Token.at(tokens, end, ".")) {
            end += 2;
        }
        if (end < tokens.size()) {
            String table = written(start, end, tokens);
            insert(table, end);
            update(table, Token.find(tokens, end, "SET") + 1);
        }
        return targets;
    }

    private void insert(String table, int names) {
        List<Token> columns = tokens.get(names).children();
        List<List<Token>> each = Token.splitAtCommas(columns);
        for (int row = names + 2; Token.at(tokens, row - 1, row == names + 2 ? "VALUES" : ","); row += 2) {
            List<List<Token>> values = Token.splitAtCommas(tokens.get(row).children());
            for (int i = 0; i < Math.min(values.size(), each.size()); i++) {
                assign(table, each.get(i), values.get(i));
            }
        }
    }

    private void update(String table, int start) {
        if (start < tokens.size()) {
            int end = Token.find(tokens, start, "FROM", "WHERE", "RETURNING", "ORDER", "LIMIT");
            for (List<Token> assignment : Token.splitAtCommas(tokens.subList(start, end))) {
                if (Token.at(assignment, 1, "=")) {
                    assign(table, assignment.subList(0, 1), assignment.subList(2, assignment.size()));
                }
            }
        }
    }

    private void assign(String table, List<Token> column, List<Token> value) {
        boolean alone = value.size() == 1 || (value.size() == 3 && value.get(1).is("::"));
        if (alone && value.get(0).is("?") && column.size() == 1 && column.get(0).isName()) {
            targets.put(value.get(0).offset(), new Slot.Target(table, written(0, 1, column)));
        }
    }

    /** Names and dots as the user wrote them, quotes included. */
    private String written(int start, int end, List<Token> names) {
        StringBuilder out = new StringBuilder();
        for (Token token : names.subList(start, end)) {
            if (token.kind() == Token.Kind.QUOTED_NAME) {
                String opening = sql.substring(token.offset(), token.offset() + 1);
                String closing = opening.equals("[") ? "]" : opening;
                out.append(opening)
                        .append(token.text().replace(closing, closing + closing))
                        .append(closing);
            } else {
                out.append(token.text());
            }
        }
        return out.toString();
    }
}
