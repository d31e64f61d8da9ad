package io.yeshql.internal.column;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Types;
import java.util.Optional;
import java.util.UUID;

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
        return kind.isOpen() || dialect.types().accepts(kind, scalar);
    }

    /** The Java type that holds every value of the database type; empty for arrays and wherever it is not known. */
    public static Optional<Scalar> natural(Dialect dialect, DatabaseType type) {
        return Optional.ofNullable(dialect.types().natural(Kind.of(dialect, type), type));
    }

    /** The type of an array's elements; empty if this is not an array, or the driver does not say. */
    public static Optional<DatabaseType> element(Dialect dialect, DatabaseType array) {
        if (Kind.of(dialect, array) != Kind.ARRAY) {
            return Optional.empty();
        }
        String name = dialect.types().elementName(array.name());
        return name.equals(array.name())
                ? Optional.empty()
                : Optional.of(new DatabaseType(Types.OTHER, name, array.precision(), array.scale()));
    }
}
