package io.yeshql.internal.column;

import io.yeshql.internal.definition.Scalar;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The column types of one database, as its driver reports them. The defaults are JDBC's. */
public interface ColumnTypes {
    /** The name is the type's, in lower case. */
    default Kind kind(String name, DatabaseType type) {
        return switch (type.jdbcType()) {
            case Types.VARCHAR, Types.NVARCHAR, Types.LONGVARCHAR, Types.LONGNVARCHAR, Types.CLOB, Types.NCLOB ->
                Kind.TEXT;
            case Types.CHAR, Types.NCHAR -> Kind.PADDED_TEXT;
            case Types.TINYINT, Types.SMALLINT -> Kind.SMALLINT;
            case Types.INTEGER -> Kind.INTEGER;
            case Types.BIGINT -> Kind.BIGINT;
            case Types.NUMERIC, Types.DECIMAL -> Kind.DECIMAL;
            case Types.REAL -> Kind.REAL;
            case Types.FLOAT, Types.DOUBLE -> Kind.DOUBLE;
            case Types.BOOLEAN, Types.BIT -> Kind.BOOLEAN;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Kind.BINARY;
            case Types.DATE -> Kind.DATE;
            case Types.TIME -> Kind.TIME;
            case Types.TIME_WITH_TIMEZONE -> Kind.TIME_WITH_ZONE;
            case Types.TIMESTAMP -> Kind.TIMESTAMP;
            case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.TIMESTAMP_WITH_ZONE;
            case Types.ARRAY -> Kind.ARRAY;
            default -> Kind.OTHER;
        };
    }

    /** The columns of a result. */
    default List<Column> columns(ResultSetMetaData metaData) throws SQLException {
        return Column.of(metaData);
    }

    /** Whether the Java type suits a placeholder of a kind that is not {@linkplain Kind#isOpen open}. */
    default boolean accepts(Kind kind, Scalar scalar) {
        return true;
    }

    /** The Java type that holds every value of the type, if there is one. */
    default @Nullable Scalar natural(Kind kind, DatabaseType type) {
        return switch (kind) {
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
            case TIMESTAMP_WITH_ZONE -> Scalar.OFFSET_DATE_TIME;
            case INTERVAL -> Scalar.DURATION;
            case DYNAMIC, ARRAY, OTHER -> null;
        };
    }

    /** Whether it compares values of any two types, where others would refuse. */
    default boolean comparesLoosely() {
        return false;
    }

    default boolean hasArrays() {
        return true;
    }

    /** Whether a column of the type can be given an array, or be compared with one. */
    default boolean takesArray(Kind kind, DatabaseType type) {
        return kind == Kind.ARRAY || kind == Kind.JSON || kind == Kind.OTHER;
    }

    /** Whether an array's type is the same whatever the number of its dimensions. */
    default boolean arraysHideDimensions() {
        return false;
    }

    /** The name of an array's elements, as in {@code INTEGER ARRAY}; the name itself where it does not tell. */
    default String elementName(String array) {
        return array.replaceFirst("(?i) ARRAY(\\[\\d+])?$", "");
    }

    /** The driver's classes that are reached by name to learn about types, which a native image has to keep. */
    default List<String> driverClasses() {
        return List.of();
    }
}
