package io.yeshql.internal.column;

import io.yeshql.internal.text.Dialect;
import java.sql.Types;
import java.util.Locale;

/** What a column holds, with the drivers' different ways of reporting it evened out. */
public enum Kind {
    TEXT,
    /** {@code CHAR(n)}, whose trailing spaces mean nothing. */
    PADDED_TEXT,
    JSON,
    SMALLINT,
    INTEGER,
    BIGINT,
    /** MariaDB's {@code BIGINT UNSIGNED}. */
    HUGE_INTEGER,
    DECIMAL,
    REAL,
    DOUBLE,
    BOOLEAN,
    /** MariaDB's {@code TINYINT(1)} and {@code BIT(1)}: meant as a boolean, but a number. */
    FLAG,
    /** MariaDB's {@code BIT(n)}. */
    BITS,
    BINARY,
    UUID,
    DATE,
    TIME,
    /** MariaDB's {@code TIME}: a time of day, or a span of up to 838 hours either way. */
    TIME_OR_SPAN,
    TIME_WITH_ZONE,
    TIMESTAMP,
    /** MariaDB's {@code TIMESTAMP}: an instant, sent in the session's zone without saying which that is. */
    SESSION_TIMESTAMP,
    TIMESTAMP_WITH_ZONE,
    INTERVAL,
    ARRAY,
    /** Any SQLite column: each value has a type of its own. */
    DYNAMIC,
    /** A type that is known only by its text, or not known at all. */
    OTHER;

    public static Kind of(Dialect dialect, DatabaseType type) {
        String name = type.name().toLowerCase(Locale.ROOT);
        return switch (dialect) {
            case POSTGRESQL -> postgresql(name, type);
            case MARIADB, MYSQL -> mariadb(name, type);
            case H2 -> h2(name, type);
            case SQLITE -> DYNAMIC;
            case STANDARD -> standard(type);
        };
    }

    /** By name, because pgjdbc calls money a DOUBLE and timestamptz a TIMESTAMP, and an array's element has no code. */
    private static Kind postgresql(String name, DatabaseType type) {
        return switch (name) {
            case "text", "varchar", "name" -> TEXT;
            case "bpchar" -> PADDED_TEXT;
            case "json", "jsonb" -> JSON;
            case "int2", "smallserial" -> SMALLINT;
            case "int4", "serial" -> INTEGER;
            case "int8", "bigserial", "oid" -> BIGINT;
            case "numeric" -> DECIMAL;
            case "float4" -> REAL;
            case "float8" -> DOUBLE;
            case "bool" -> BOOLEAN;
            case "bytea" -> BINARY;
            case "uuid" -> UUID;
            case "date" -> DATE;
            case "time" -> TIME;
            case "timetz" -> TIME_WITH_ZONE;
            case "timestamp" -> TIMESTAMP;
            case "timestamptz" -> TIMESTAMP_WITH_ZONE;
            case "interval" -> INTERVAL;
            case "money", "bit" -> OTHER;
            default -> standard(type);
        };
    }

    private static Kind mariadb(String name, DatabaseType type) {
        boolean unsigned = name.endsWith("unsigned");
        return switch (type.jdbcType()) {
            case Types.BIT, Types.BOOLEAN -> type.precision() > 1 ? BITS : FLAG;
            case Types.SMALLINT -> unsigned ? INTEGER : SMALLINT;
            case Types.INTEGER -> unsigned && !name.startsWith("medium") ? BIGINT : INTEGER;
            case Types.BIGINT -> unsigned ? HUGE_INTEGER : BIGINT;
            case Types.DATE -> name.equals("year") ? SMALLINT : DATE;
            case Types.TIME -> TIME_OR_SPAN;
            case Types.TIMESTAMP -> name.equals("timestamp") ? SESSION_TIMESTAMP : TIMESTAMP;
            default -> name.equals("uuid") ? UUID : name.equals("json") ? JSON : standard(type);
        };
    }

    /** By name, for the same reason as on PostgreSQL. */
    private static Kind h2(String name, DatabaseType type) {
        if (name.endsWith(" array") || (name.endsWith("]") && name.matches(".* array\\[\\d+]"))) {
            return ARRAY;
        }
        if (name.startsWith("enum")) {
            return TEXT;
        }
        if (name.startsWith("interval")) {
            return name.contains("year") || name.contains("month") ? OTHER : INTERVAL;
        }
        return switch (name.indexOf('(') < 0 ? name : name.replaceAll("\\([^)]*\\)", "")) {
            case "character varying", "varchar_ignorecase", "character large object" -> TEXT;
            case "character" -> PADDED_TEXT;
            case "json" -> JSON;
            case "tinyint", "smallint" -> SMALLINT;
            case "integer" -> INTEGER;
            case "bigint" -> BIGINT;
            case "numeric", "decimal", "decfloat" -> DECIMAL;
            case "real" -> REAL;
            case "double precision" -> DOUBLE;
            case "boolean" -> BOOLEAN;
            case "binary", "binary varying", "binary large object" -> BINARY;
            case "uuid" -> UUID;
            case "date" -> DATE;
            case "time" -> TIME;
            case "time with time zone" -> TIME_WITH_ZONE;
            case "timestamp" -> TIMESTAMP;
            case "timestamp with time zone" -> TIMESTAMP_WITH_ZONE;
            default -> standard(type);
        };
    }

    private static Kind standard(DatabaseType type) {
        return switch (type.jdbcType()) {
            case Types.VARCHAR, Types.NVARCHAR, Types.LONGVARCHAR, Types.LONGNVARCHAR, Types.CLOB, Types.NCLOB -> TEXT;
            case Types.CHAR, Types.NCHAR -> PADDED_TEXT;
            case Types.TINYINT, Types.SMALLINT -> SMALLINT;
            case Types.INTEGER -> INTEGER;
            case Types.BIGINT -> BIGINT;
            case Types.NUMERIC, Types.DECIMAL -> DECIMAL;
            case Types.REAL -> REAL;
            case Types.FLOAT, Types.DOUBLE -> DOUBLE;
            case Types.BOOLEAN, Types.BIT -> BOOLEAN;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> BINARY;
            case Types.DATE -> DATE;
            case Types.TIME -> TIME;
            case Types.TIME_WITH_TIMEZONE -> TIME_WITH_ZONE;
            case Types.TIMESTAMP -> TIMESTAMP;
            case Types.TIMESTAMP_WITH_TIMEZONE -> TIMESTAMP_WITH_ZONE;
            case Types.ARRAY -> ARRAY;
            default -> OTHER;
        };
    }

    /** Whether its values are text, or could be anything. Only the value itself then shows whether it converts. */
    public boolean isOpen() {
        return switch (this) {
            case TEXT, PADDED_TEXT, JSON, DYNAMIC, OTHER -> true;
            default -> false;
        };
    }

    boolean isNumber() {
        return switch (this) {
            case SMALLINT, INTEGER, BIGINT, HUGE_INTEGER, DECIMAL, REAL, DOUBLE, FLAG, BITS -> true;
            default -> false;
        };
    }

    boolean isTimestamp() {
        return this == TIMESTAMP || this == SESSION_TIMESTAMP || this == TIMESTAMP_WITH_ZONE;
    }

    public boolean isTemporal() {
        return isTimestamp() || this == DATE || this == TIME || this == TIME_WITH_ZONE || this == INTERVAL;
    }
}
