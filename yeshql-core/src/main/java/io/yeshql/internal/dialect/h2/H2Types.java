package io.yeshql.internal.dialect.h2;

import io.yeshql.internal.column.ColumnTypes;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import java.util.UUID;

/** H2's types. */
public final class H2Types implements ColumnTypes {
    /** By name, since an array's element has no code. */
    @Override
    public Kind kind(String name, DatabaseType type) {
        if (name.endsWith(" array") || (name.endsWith("]") && name.matches(".* array\\[\\d+]"))) {
            return Kind.ARRAY;
        }
        if (name.startsWith("enum")) {
            return Kind.TEXT;
        }
        if (name.startsWith("interval")) {
            return name.contains("year") || name.contains("month") ? Kind.OTHER : Kind.INTERVAL;
        }
        return switch (name.indexOf('(') < 0 ? name : name.replaceAll("\\([^)]*\\)", "")) {
            case "character varying", "varchar_ignorecase", "character large object" -> Kind.TEXT;
            case "character" -> Kind.PADDED_TEXT;
            case "json" -> Kind.JSON;
            case "tinyint", "smallint" -> Kind.SMALLINT;
            case "integer" -> Kind.INTEGER;
            case "bigint" -> Kind.BIGINT;
            case "numeric", "decimal", "decfloat" -> Kind.DECIMAL;
            case "real" -> Kind.REAL;
            case "double precision" -> Kind.DOUBLE;
            case "boolean" -> Kind.BOOLEAN;
            case "binary", "binary varying", "binary large object" -> Kind.BINARY;
            case "uuid" -> Kind.UUID;
            case "date" -> Kind.DATE;
            case "time" -> Kind.TIME;
            case "time with time zone" -> Kind.TIME_WITH_ZONE;
            case "timestamp" -> Kind.TIMESTAMP;
            case "timestamp with time zone" -> Kind.TIMESTAMP_WITH_ZONE;
            default -> ColumnTypes.super.kind(name, type);
        };
    }

    @Override
    public boolean accepts(Kind kind, Scalar scalar) {
        return switch (scalar) {
            case STRING, CHARACTER -> true;
            case SHORT, INTEGER, LONG, BIG_INTEGER, BIG_DECIMAL, FLOAT, DOUBLE ->
                kind.isNumber() || kind == Kind.BOOLEAN || kind == Kind.INTERVAL;
            case BOOLEAN -> kind == Kind.BOOLEAN || kind.isNumber();
            case BYTES, UUID -> kind == Kind.BINARY || kind == Kind.UUID;
            case LOCAL_DATE, LOCAL_DATE_TIME, INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
                kind == Kind.DATE || kind.isTimestamp();
            case LOCAL_TIME, OFFSET_TIME -> kind == Kind.TIME || kind == Kind.TIME_WITH_ZONE;
            case DURATION -> kind == Kind.INTERVAL;
        };
    }
}
