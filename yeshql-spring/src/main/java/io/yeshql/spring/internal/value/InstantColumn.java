package io.yeshql.spring.internal.value;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Types;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Whether one placeholder's instants meet a column with a zone or without. H2, as the standard says, converts between
 * the two through the session's zone, so each must be sent its own type.
 */
final class InstantColumn {

    private static final Pattern CAST =
            Pattern.compile("(?i)(?:AS\\s|::)\\s*(?:TIMESTAMP|DATETIME|DATE)\\s*(?:\\(\\d\\)\\s*)?(WITH\\s)?");
    private static final Pattern COMPARED =
            Pattern.compile("(?i)(\\w++)\"?\\s++(?:NOT\\s++)?(?:BETWEEN\\s++(?:\\S++\\s++AND\\s++)?|IN\\s*+\\(\\s*+)$");

    private final boolean h2;
    private final Placement placement;
    private volatile @Nullable Boolean zoneless;

    InstantColumn(boolean h2, Placement placement) {
        this.h2 = h2;
        this.placement = placement;
    }

    boolean isZoneless(PreparedStatement statement, int index) throws SQLException {
        note(statement, index);
        Boolean known = zoneless;
        if (known == null) {
            known = h2 && deduce(statement.getConnection());
            zoneless = known;
        }
        return known;
    }

    int typeOfNull(PreparedStatement statement, int index) throws SQLException {
        note(statement, index);
        return Boolean.FALSE.equals(zoneless) ? Types.TIMESTAMP_WITH_TIMEZONE : Types.TIMESTAMP;
    }

    /**
     * Asks the driver: H2 every time, since that is free, and others once. It is asked before a null too, because in a
     * batch H2 goes on to report the type of the previous row's value.
     */
    void note(PreparedStatement statement, int index) throws SQLException {
        if (h2) {
            String name = statement.getParameterMetaData().getParameterTypeName(index);
            if (name.startsWith("TIMESTAMP") || name.startsWith("DATE")) {
                remember(!name.contains("TIME ZONE"));
            }
        } else if (zoneless == null) {
            try {
                remember(statement.getParameterMetaData().getParameterType(index) == Types.TIMESTAMP);
            } catch (SQLFeatureNotSupportedException unknown) {
                remember(false);
            }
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
        if (!placement.isKnown() || placement.isNullTest()) {
            return false;
        }
        Matcher cast = CAST.matcher(placement.next());
        if (cast.lookingAt()) {
            return cast.group(1) == null;
        }
        String sql = (placement.before() + " " + placement.after()).toUpperCase(Locale.ROOT);
        Set<String> words = new HashSet<>(Arrays.asList(sql.split("[^\\p{L}\\p{N}_]+")));
        Map<String, Set<Boolean>> columns = timestampColumns(connection, words);
        Matcher compared = COMPARED.matcher(placement.before().toUpperCase(Locale.ROOT));
        Set<Boolean> answers = new HashSet<>();
        if (compared.find() && columns.containsKey(compared.group(1))) {
            answers.addAll(columns.getOrDefault(compared.group(1), Set.of()));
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
