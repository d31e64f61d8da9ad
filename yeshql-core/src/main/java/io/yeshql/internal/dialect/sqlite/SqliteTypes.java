package io.yeshql.internal.dialect.sqlite;

import io.yeshql.internal.column.ColumnTypes;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** SQLite, where each value has a type of its own. */
public final class SqliteTypes implements ColumnTypes {
    @Override
    public Kind kind(String name, DatabaseType type) {
        return Kind.DYNAMIC;
    }

    /** SQLite keeps the name that a column was declared with. Its driver calls every expression a bare NUMERIC. */
    @Override
    public @Nullable Scalar natural(Kind kind, DatabaseType type) {
        String name = type.name().toLowerCase(Locale.ROOT).strip();
        return switch (name) {
            case "int", "integer", "tinyint", "smallint", "mediumint", "bigint", "int2", "int4", "int8" -> Scalar.LONG;
            case "real", "float", "double", "double precision" -> Scalar.DOUBLE;
            case "decimal" -> Scalar.BIG_DECIMAL;
            case "numeric" -> type.precision() > 0 ? Scalar.BIG_DECIMAL : null;
            case "boolean", "bool" -> Scalar.BOOLEAN;
            case "blob", "jsonb", "binary", "varbinary", "bytea", "tinyblob", "mediumblob", "longblob" -> Scalar.BYTES;
            case "uuid" -> Scalar.UUID;
            case "date" -> Scalar.LOCAL_DATE;
            case "time" -> Scalar.LOCAL_TIME;
            case "datetime", "timestamp", "timestamp without time zone" -> Scalar.LOCAL_DATE_TIME;
            case "timestamptz", "timestamp with time zone" -> Scalar.INSTANT;
            case "text", "clob", "json" -> Scalar.STRING;
            default -> name.contains("char") ? Scalar.STRING : null;
        };
    }

    @Override
    public boolean hasArrays() {
        return false;
    }

    @Override
    public boolean comparesLoosely() {
        return true;
    }
}
