package io.yeshql.build.internal.release;

import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.build.internal.infer.Judge;
import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.build.internal.infer.UserType;
import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the catalog demands of the values in a table. Each table is read when it is first asked for. */
final class Constraints {

    /**
     * A column of a table.
     *
     * @param filled whether it has a value where an INSERT gives none
     */
    record Rule(String name, boolean nullable, boolean filled, String type) {}

    private interface RowMapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    final TableRules rules;
    private final Connection connection;
    private final Judge judge;
    private final Map<List<String>, List<Rule>> columns = new HashMap<>();
    private final Map<List<String>, List<String>> checks = new HashMap<>();
    private final Map<List<String>, List<Optional<String>>> triggers = new HashMap<>();

    Constraints(Connection connection, Judge judge) {
        this.connection = connection;
        this.judge = judge;
        this.rules = Vendor.of(judge.dialect()).rules();
    }

    /** All of the table that has this column. */
    List<Rule> beside(TableColumn column) throws SQLException {
        return cached(
                columns,
                rules.columns(),
                column,
                row -> new Rule(row.getString(1), row.getBoolean(2), row.getBoolean(3), row.getString(4)));
    }

    Optional<Rule> of(TableColumn column) throws SQLException {
        return beside(column).stream()
                .filter(rule -> rule.name().equalsIgnoreCase(column.column()))
                .findFirst();
    }

    /** Whether a trigger that runs before an INSERT names the column, or may. */
    boolean isSetByTrigger(TableColumn column) throws SQLException {
        return cached(triggers, rules.triggers(), column, row -> Optional.ofNullable(row.getString(1))).stream()
                .anyMatch(code -> code.isEmpty()
                        || Nodes.deep(outline(code.get()).nodes()).stream()
                                .anyMatch(node -> AllowedLabels.unquoted(node).equalsIgnoreCase(column.column())));
    }

    /** The only texts that an enum type or a CHECK lets in; none where any may be. */
    List<String> labels(DatabaseType given, Optional<TableColumn> column) throws SQLException {
        DatabaseType type = Conversions.element(judge.dialect(), given).orElse(given);
        UserType definition = judge.typing().userType(type);
        if (definition instanceof UserType.Alias alias) {
            return labels(alias.base(), column);
        }
        List<List<String>> limits = new ArrayList<>();
        limits.add(
                definition instanceof UserType.Labels defined
                        ? defined.labels()
                        : AllowedLabels.ofType(outline(type.name())));
        if (column.isPresent()) {
            of(column.get()).ifPresent(rule -> limits.add(AllowedLabels.ofType(outline(rule.type()))));
            for (String sql : cached(checks, rules.checks(), column.get(), row -> row.getString(1))) {
                limits.addAll(AllowedLabels.ofChecks(outline(sql), column.get().column()));
            }
        }
        return limits.stream()
                .filter(labels -> !labels.isEmpty())
                .reduce((some, others) -> some.stream().filter(others::contains).toList())
                .orElse(List.of());
    }

    private Outline outline(String sql) {
        return Outline.of(sql, judge.dialect().syntax());
    }

    private <T> List<T> cached(Map<List<String>, List<T>> known, String sql, TableColumn column, RowMapper<T> mapper)
            throws SQLException {
        List<String> table = List.of(column.schema(), column.table());
        List<T> answer = known.get(table);
        if (answer == null) {
            answer = ask(sql, column, mapper);
            known.put(table, answer);
        }
        return answer;
    }

    private <T> List<T> ask(String sql, TableColumn column, RowMapper<T> mapper) throws SQLException {
        List<T> all = new ArrayList<>();
        if (!sql.isEmpty()) {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                statement.setString(1, column.schema());
                statement.setString(2, column.table());
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        all.add(mapper.map(rows));
                    }
                }
            }
        }
        return all;
    }
}
