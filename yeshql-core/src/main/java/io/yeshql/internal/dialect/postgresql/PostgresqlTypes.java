package io.yeshql.internal.dialect.postgresql;

import io.yeshql.internal.column.ColumnTypes;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** PostgreSQL's types, as pgjdbc reports them. */
public final class PostgresqlTypes implements ColumnTypes {
    /** By name, because pgjdbc calls money a DOUBLE and timestamptz a TIMESTAMP, and an array's element has no code. */
    @Override
    public Kind kind(String name, DatabaseType type) {
        return switch (name) {
            case "text", "varchar", "name" -> Kind.TEXT;
            case "bpchar" -> Kind.PADDED_TEXT;
            case "json", "jsonb" -> Kind.JSON;
            case "int2", "smallserial" -> Kind.SMALLINT;
            case "int4", "serial" -> Kind.INTEGER;
            case "int8", "bigserial", "oid" -> Kind.BIGINT;
            case "numeric" -> Kind.DECIMAL;
            case "float4" -> Kind.REAL;
            case "float8" -> Kind.DOUBLE;
            case "bool" -> Kind.BOOLEAN;
            case "bytea" -> Kind.BINARY;
            case "uuid" -> Kind.UUID;
            case "date" -> Kind.DATE;
            case "time" -> Kind.TIME;
            case "timetz" -> Kind.TIME_WITH_ZONE;
            case "timestamp" -> Kind.TIMESTAMP;
            case "timestamptz" -> Kind.TIMESTAMP_WITH_ZONE;
            case "interval" -> Kind.INTERVAL;
            case "money", "bit" -> Kind.OTHER;
            default -> ColumnTypes.super.kind(name, type);
        };
    }

    /**
     * PostgreSQL takes an untyped operand for the type of the other one: in "current_date - ?" it expects a date, though a
     * number of days or an interval does as well.
     */
    @Override
    public boolean accepts(Kind kind, Scalar scalar) {
        return switch (scalar) {
            case STRING, CHARACTER -> true;
            case SHORT, INTEGER -> kind.isNumber() || kind == Kind.DATE || kind == Kind.INTERVAL;
            case LONG, BIG_INTEGER, BIG_DECIMAL, FLOAT, DOUBLE -> kind.isNumber() || kind == Kind.INTERVAL;
            case BOOLEAN -> kind == Kind.BOOLEAN;
            case BYTES -> kind == Kind.BINARY;
            case UUID -> kind == Kind.UUID;
            case LOCAL_DATE, LOCAL_DATE_TIME -> kind == Kind.DATE || kind.isTimestamp() || kind == Kind.INTERVAL;
            case LOCAL_TIME, OFFSET_TIME -> kind == Kind.TIME || kind == Kind.TIME_WITH_ZONE || kind == Kind.INTERVAL;
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> kind.isTimestamp();
            case DURATION -> kind.isTemporal();
        };
    }

    /** It keeps no offset. */
    @Override
    public @Nullable Scalar natural(Kind kind, DatabaseType type) {
        return kind == Kind.TIMESTAMP_WITH_ZONE ? Scalar.INSTANT : ColumnTypes.super.natural(kind, type);
    }

    @Override
    public boolean arraysHideDimensions() {
        return true;
    }

    /** {@code _int4}, or {@code "shop"."_mood"} outside the search path. */
    @Override
    public String elementName(String array) {
        return array.replaceFirst("(^|\\.\")_", "$1");
    }

    @Override
    public List<String> driverClasses() {
        return List.of(
                "org.postgresql.core.BaseConnection",
                "org.postgresql.core.BaseStatement",
                "org.postgresql.jdbc.PgConnection",
                "org.postgresql.PGResultSetMetaData",
                "org.postgresql.jdbc.PgResultSetMetaData",
                "org.postgresql.jdbc.PgResultSet",
                "org.postgresql.util.PSQLException",
                "org.postgresql.util.ServerErrorMessage");
    }

    @Override
    public boolean takesArray(Kind kind, DatabaseType type) {
        return kind == Kind.ARRAY || isVector(type);
    }

    /** Whether it is one of pgvector's lists of numbers. Outside the search path a type is {@code "schema"."name"}. */
    public static boolean isVector(DatabaseType type) {
        String name = type.name().substring(type.name().lastIndexOf('.') + 1).replace("\"", "");
        return name.equals("vector") || name.equals("halfvec");
    }
}
