package io.yeshql.spring.internal.dialect.h2;

import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.StandardStorage;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Learns which kind of timestamp a placeholder meets: from H2 where it says, else from the statement. */
final class InstantColumn implements StandardStorage.Zoning {

    private volatile @Nullable Boolean zoneless;

    private final boolean open;
    private final @Nullable String cast;
    private final String compared;
    private final Set<String> words = new HashSet<>();

    InstantColumn(Placement placement) {
        Meeting nearest = placement.nearest();
        this.open = placement.isKnown() && !placement.isNullTest();
        this.cast = nearest instanceof Meeting.Cast to ? to.type().toUpperCase(Locale.ROOT) : null;
        this.compared = nearest instanceof Meeting.Compared with && with.other().form() == Expression.Form.COLUMN
                ? with.other().name().toUpperCase(Locale.ROOT)
                : "";
        placement.statement().stream()
                .filter(Node::isName)
                .forEach(node -> words.add(node.name().toUpperCase(Locale.ROOT)));
    }

    @Override
    public boolean isZoneless(PreparedStatement statement, int index) throws SQLException {
        note(statement, index);
        Boolean known = zoneless;
        if (known == null) {
            known = deduce(statement.getConnection());
            zoneless = known;
        }
        return known;
    }

    @Override
    public int typeOfNull(PreparedStatement statement, int index) throws SQLException {
        note(statement, index);
        return Boolean.FALSE.equals(zoneless) ? Types.TIMESTAMP_WITH_TIMEZONE : Types.TIMESTAMP;
    }

    /** Asked every time, since that is free; before a null too, because in a batch H2 goes on to report the type of the previous row's value. */
    private void note(PreparedStatement statement, int index) throws SQLException {
        String name = statement.getParameterMetaData().getParameterTypeName(index);
        if (name.startsWith("TIMESTAMP") || name.startsWith("DATE")) {
            remember(!name.contains("TIME ZONE"));
        }
    }

    /** Threads share this object, so it is written only when the answer changes. */
    private void remember(boolean answer) {
        Boolean known = zoneless;
        if (known == null || known != answer) {
            zoneless = answer;
        }
    }

    /** H2 gives no type for BETWEEN, rows, casts or function arguments. That leaves the columns the statement names. */
    private boolean deduce(Connection connection) throws SQLException {
        if (!open) {
            return false;
        }
        if (cast != null && (cast.startsWith("TIMESTAMP") || cast.startsWith("DATE"))) {
            return !cast.contains("WITH ");
        }
        Map<String, Set<Boolean>> columns = timestampColumns(connection, words);
        Set<Boolean> answers = new HashSet<>();
        if (columns.containsKey(compared)) {
            answers.addAll(columns.getOrDefault(compared, Set.of()));
        } else {
            boolean named = !Collections.disjoint(columns.keySet(), words);
            columns.forEach((name, kinds) -> answers.addAll(!named || words.contains(name) ? kinds : Set.of()));
            if (words.contains("CURRENT_TIMESTAMP") || words.contains("NOW")) {
                answers.add(false);
            }
        }
        if (answers.size() > 1) {
            throw new ValueException("H2 does not say whether this instant meets a timestamp with a zone or without;"
                    + " cast the parameter to TIMESTAMP(9) or TIMESTAMP(9) WITH TIME ZONE");
        }
        return answers.contains(true);
    }

    /** For each name of a timestamp column in these tables: whether it is zoneless. */
    private static Map<String, Set<Boolean>> timestampColumns(Connection connection, Set<String> tables)
            throws SQLException {
        Map<String, Set<Boolean>> columns = new HashMap<>();
        try (ResultSet column = connection.getMetaData().getColumns(null, null, null, null)) {
            while (column.next()) {
                String type = column.getString("TYPE_NAME");
                if (type.startsWith("TIMESTAMP")
                        && !column.getString("TABLE_SCHEM").equalsIgnoreCase("INFORMATION_SCHEMA")
                        && tables.contains(column.getString("TABLE_NAME").toUpperCase(Locale.ROOT))) {
                    columns.computeIfAbsent(
                                    column.getString("COLUMN_NAME").toUpperCase(Locale.ROOT), name -> new HashSet<>())
                            .add(!type.contains("TIME ZONE"));
                }
            }
        }
        return columns;
    }
}
