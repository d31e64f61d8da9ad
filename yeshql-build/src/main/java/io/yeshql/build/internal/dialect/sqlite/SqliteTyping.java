package io.yeshql.build.internal.dialect.sqlite;

import io.yeshql.build.internal.infer.Functions;
import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.build.internal.infer.Typing;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Scalar;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** SQLite knows the declared type of a table's column and nothing else, so the rest follows its documented rules. */
public record SqliteTyping(Connection connection) implements Typing {

    private static final String DECLARED = """
            SELECT c.type, t.type = 'virtual' FROM pragma_table_xinfo(?1) c, pragma_table_list(?1) t
            WHERE c.name = ?2 COLLATE NOCASE""";

    private static final Functions FUNCTIONS = Functions.COMMON.and("""
            ROUND (double, int) double
            TOTAL MOD (double) double
            LIKE GLOB (text) boolean
            LIKELY UNLIKELY LIKELIHOOD (same, double) same
            PRINTF FORMAT (text, any) text
            TYPEOF (any) text
            UNICODE (text) long
            UNHEX (text) bytes
            ZEROBLOB RANDOMBLOB (int) bytes
            RANDOM CHANGES TOTAL_CHANGES LAST_INSERT_ROWID (unknown) long
            SQLITE_VERSION SQLITE_SOURCE_ID SQLITE_COMPILEOPTION_GET (int) text
            SQLITE_COMPILEOPTION_USED (text) boolean
            DATE (date, text) date
            TIME (time, text) time
            DATETIME (timestamp, text) timestamp
            JULIANDAY (timestamp, text) double
            UNIXEPOCH (timestamp, text) long
            TIMEDIFF (timestamp) text
            STRFTIME (text, timestamp, text) text
            DATE'unixepoch' (long, text) date
            TIME'unixepoch' (long, text) time
            DATETIME'unixepoch' (long, text) timestamp
            STRFTIME'unixepoch' (text, long, text) text
            UNIXEPOCH'subsec' UNIXEPOCH'subsecond' (timestamp, text) double
            JSON JSON_PATCH JSON_REMOVE JSON_TYPE JSON_PRETTY (text) text
            JSON_OBJECT JSON_ARRAY JSON_SET JSON_INSERT JSON_REPLACE JSON_QUOTE JSON_GROUP_ARRAY JSON_GROUP_OBJECT (any) text
            JSONB JSONB_PATCH JSONB_REMOVE (text) bytes
            JSONB_OBJECT JSONB_ARRAY JSONB_SET JSONB_INSERT JSONB_REPLACE JSONB_GROUP_ARRAY JSONB_GROUP_OBJECT (any) bytes
            JSON_ARRAY_LENGTH JSON_ERROR_POSITION (text) long
            JSON_VALID (text, int) boolean
            JSON_EXTRACT JSONB_EXTRACT JSON_EACH JSON_TREE (text) unknown
            HIGHLIGHT (unknown, int, text) text
            SNIPPET (unknown, int, text, text, text, int) text
            BM25 (unknown, double) double
            """);

    @Override
    public boolean describesExpressions() {
        return false;
    }

    @Override
    public Functions functions() {
        return FUNCTIONS;
    }

    /** A cast gives a value of the name's affinity, so that one to DATE gives a number. */
    @Override
    public Optional<Scalar> castTo(String type) {
        String name = type.toUpperCase(Locale.ROOT);
        return Optional.of(affinity(name).orElse(name.startsWith("BOOL") ? Scalar.BOOLEAN : Scalar.BIG_DECIMAL));
    }

    /** Where the name says no more, a column holds numbers and text alike. */
    @Override
    public Scalar unusual(DatabaseType type) {
        String name = type.name().toUpperCase(Locale.ROOT);
        if (name.startsWith("INTERVAL") || name.contains("POINT")) {
            return Scalar.STRING;
        }
        boolean number = Stream.of("NUMERIC", "NUMBER", "DECIMAL").anyMatch(name::startsWith);
        return affinity(name).orElse(number ? Scalar.BIG_DECIMAL : Scalar.STRING);
    }

    /** In the order of SQLite's rules; empty for numeric affinity. */
    private static Optional<Scalar> affinity(String name) {
        if (name.contains("INT")) {
            return Optional.of(Scalar.LONG);
        }
        if (Stream.of("CHAR", "CLOB", "TEXT").anyMatch(name::contains)) {
            return Optional.of(Scalar.STRING);
        }
        return name.contains("BLOB")
                ? Optional.of(Scalar.BYTES)
                : Optional.of(Scalar.DOUBLE)
                        .filter(real -> Stream.of("REAL", "FLOA", "DOUB").anyMatch(name::contains));
    }

    /** The columns of a full-text table have no declared types, and hold text. */
    @Override
    public Optional<DatabaseType> declaredType(TableColumn column) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(DECLARED)) {
            statement.setString(1, column.table());
            statement.setString(2, column.column());
            try (ResultSet row = statement.executeQuery()) {
                if (!row.next()) {
                    return Optional.empty();
                }
                String name = row.getString(1).isEmpty() && row.getBoolean(2) ? "TEXT" : row.getString(1);
                int size = name.indexOf('(');
                return Optional.of(size < 0 ? name : name.substring(0, size))
                        .filter(declared -> !declared.isEmpty())
                        .map(declared -> new DatabaseType(Types.OTHER, declared, 0, 0));
            }
        }
    }

    @Override
    public String views() {
        return "SELECT NULL, name, sql FROM sqlite_master WHERE type = 'view'";
    }
}
