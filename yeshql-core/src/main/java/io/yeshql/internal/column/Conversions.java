package io.yeshql.internal.column;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.text.Dialect;
import java.sql.Types;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which database types and Java types go together. A "no" is certain; a "yes" may still depend on the value. */
public final class Conversions {

    private Conversions() {}

    /** Whether some value of such a column can be read as the Java type without loss. */
    public static boolean canRead(Dialect dialect, DatabaseType column, Scalar scalar) {
        Kind kind = Kind.of(dialect, column);
        if (kind.isOpen()) {
            return true;
        }
        return switch (scalar) {
            case STRING -> true;
            case CHARACTER -> kind.isNumber() || kind == Kind.BINARY;
            case SHORT, INTEGER, LONG, BIG_INTEGER, BIG_DECIMAL, FLOAT, DOUBLE, BOOLEAN ->
                kind.isNumber() || kind == Kind.BOOLEAN;
            case BYTES -> kind == Kind.BINARY || kind == Kind.UUID || kind == Kind.BITS;
            case UUID -> kind == Kind.UUID || kind == Kind.BINARY;
            case LOCAL_DATE, LOCAL_DATE_TIME ->
                kind == Kind.DATE || kind == Kind.TIMESTAMP || kind == Kind.SESSION_TIMESTAMP;
            case LOCAL_TIME -> kind == Kind.TIME || kind == Kind.TIME_OR_SPAN;
            case OFFSET_TIME -> kind == Kind.TIME_WITH_ZONE;
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> kind.isTimestamp();
            case DURATION -> kind == Kind.INTERVAL || kind == Kind.TIME_OR_SPAN;
        };
    }

    /** Whether the Java type suits a placeholder that the database describes as the given type. */
    public static boolean canWrite(Dialect dialect, Scalar scalar, DatabaseType parameter) {
        Kind kind = Kind.of(dialect, parameter);
        if (kind.isOpen() || (dialect != Dialect.POSTGRESQL && dialect != Dialect.H2)) {
            return true;
        }
        // PostgreSQL takes an untyped operand for the type of the other one: in "current_date - ?" it expects a date,
        // though a number of days or an interval does as well.
        boolean postgresql = dialect == Dialect.POSTGRESQL;
        return switch (scalar) {
            case STRING, CHARACTER -> true;
            case SHORT, INTEGER ->
                kind.isNumber() || (postgresql ? kind == Kind.DATE || kind == Kind.INTERVAL : isNumberInH2(kind));
            case LONG, BIG_INTEGER, BIG_DECIMAL, FLOAT, DOUBLE ->
                kind.isNumber() || (postgresql ? kind == Kind.INTERVAL : isNumberInH2(kind));
            case BOOLEAN -> kind == Kind.BOOLEAN || (!postgresql && kind.isNumber());
            case BYTES -> kind == Kind.BINARY || (!postgresql && kind == Kind.UUID);
            case UUID -> kind == Kind.UUID || (!postgresql && kind == Kind.BINARY);
            case LOCAL_DATE, LOCAL_DATE_TIME ->
                kind == Kind.DATE || kind.isTimestamp() || (postgresql && kind == Kind.INTERVAL);
            case LOCAL_TIME, OFFSET_TIME ->
                kind == Kind.TIME || kind == Kind.TIME_WITH_ZONE || (postgresql && kind == Kind.INTERVAL);
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> kind.isTimestamp() || (!postgresql && kind == Kind.DATE);
            case DURATION -> kind == Kind.INTERVAL || (postgresql && kind.isTemporal());
        };
    }

    private static boolean isNumberInH2(Kind kind) {
        return kind == Kind.BOOLEAN || kind == Kind.INTERVAL;
    }

    /** The Java type that holds every value of the database type; empty for arrays and wherever it is not known. */
    public static Optional<Scalar> natural(Dialect dialect, DatabaseType type) {
        return Optional.ofNullable(
                switch (Kind.of(dialect, type)) {
                    case TEXT, PADDED_TEXT, JSON -> Scalar.STRING;
                    case SMALLINT -> Scalar.SHORT;
                    case INTEGER -> Scalar.INTEGER;
                    case BIGINT -> Scalar.LONG;
                    case HUGE_INTEGER -> Scalar.BIG_INTEGER;
                    case DECIMAL -> Scalar.BIG_DECIMAL;
                    case REAL -> Scalar.FLOAT;
                    case DOUBLE -> Scalar.DOUBLE;
                    case BOOLEAN, FLAG -> Scalar.BOOLEAN;
                    case BINARY, BITS -> Scalar.BYTES;
                    case UUID -> Scalar.UUID;
                    case DATE -> Scalar.LOCAL_DATE;
                    case TIME, TIME_OR_SPAN -> Scalar.LOCAL_TIME;
                    case TIME_WITH_ZONE -> Scalar.OFFSET_TIME;
                    case TIMESTAMP, SESSION_TIMESTAMP -> Scalar.LOCAL_DATE_TIME;
                    // PostgreSQL keeps no offset.
                    case TIMESTAMP_WITH_ZONE ->
                        dialect == Dialect.POSTGRESQL ? Scalar.INSTANT : Scalar.OFFSET_DATE_TIME;
                    case INTERVAL -> Scalar.DURATION;
                    case DYNAMIC -> declaredInSqlite(type);
                    case ARRAY, OTHER -> null;
                });
    }

    /** SQLite keeps the name that a column was declared with. Its driver calls every expression a bare NUMERIC. */
    private static @Nullable Scalar declaredInSqlite(DatabaseType type) {
        String name = type.name().toLowerCase(Locale.ROOT).strip();
        return switch (name) {
            case "int", "integer", "tinyint", "smallint", "mediumint", "bigint", "int2", "int4", "int8" -> Scalar.LONG;
            case "real", "float", "double", "double precision" -> Scalar.DOUBLE;
            case "decimal" -> Scalar.BIG_DECIMAL;
            case "numeric" -> type.precision() > 0 ? Scalar.BIG_DECIMAL : null;
            case "boolean", "bool" -> Scalar.BOOLEAN;
            case "blob" -> Scalar.BYTES;
            case "uuid" -> Scalar.UUID;
            case "date" -> Scalar.LOCAL_DATE;
            case "time" -> Scalar.LOCAL_TIME;
            case "datetime", "timestamp" -> Scalar.LOCAL_DATE_TIME;
            case "text", "clob", "json" -> Scalar.STRING;
            default -> name.contains("char") ? Scalar.STRING : null;
        };
    }

    /** The type of an array's elements; empty if this is not an array, or the driver does not say. */
    public static Optional<DatabaseType> element(Dialect dialect, DatabaseType array) {
        if (Kind.of(dialect, array) != Kind.ARRAY) {
            return Optional.empty();
        }
        // PostgreSQL's "_int4", or "shop"."_mood" outside the search path; the standard's "INTEGER ARRAY".
        String name = dialect == Dialect.POSTGRESQL
                ? array.name().replaceFirst("(^|\\.\")_", "$1")
                : array.name().replaceFirst("(?i) ARRAY(\\[\\d+])?$", "");
        return name.equals(array.name())
                ? Optional.empty()
                : Optional.of(new DatabaseType(Types.OTHER, name, array.precision(), array.scale()));
    }
}
