package io.yeshql.internal.definition;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** The built-in types of one value, with the other spellings that a header may use. */
public enum Scalar {
    STRING(String.class, String.class, "Text"),
    INTEGER(Integer.class, int.class, "int", "Int", "Int32"),
    LONG(Long.class, long.class, "long", "Int64", "Word32"),
    SHORT(Short.class, short.class, "short"),
    BIG_INTEGER(BigInteger.class, BigInteger.class, "Word64"),
    BIG_DECIMAL(BigDecimal.class, BigDecimal.class, "Rational"),
    DOUBLE(Double.class, double.class, "double"),
    FLOAT(Float.class, float.class, "float"),
    BOOLEAN(Boolean.class, boolean.class, "boolean", "Bool"),
    CHARACTER(Character.class, char.class, "char", "Char"),
    BYTES(byte[].class, byte[].class, "ByteString"),
    UUID(java.util.UUID.class, java.util.UUID.class),
    LOCAL_DATE(LocalDate.class, LocalDate.class, "Day"),
    LOCAL_TIME(LocalTime.class, LocalTime.class, "TimeOfDay"),
    LOCAL_DATE_TIME(LocalDateTime.class, LocalDateTime.class),
    OFFSET_TIME(OffsetTime.class, OffsetTime.class),
    OFFSET_DATE_TIME(OffsetDateTime.class, OffsetDateTime.class, "ZonedTime"),
    ZONED_DATE_TIME(ZonedDateTime.class, ZonedDateTime.class),
    INSTANT(Instant.class, Instant.class, "UTCTime", "POSIXTime"),
    DURATION(Duration.class, Duration.class, "NominalDiffTime");

    private final Class<?> boxed;
    private final Class<?> unboxed;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> aliases;

    Scalar(Class<?> boxed, Class<?> unboxed, String... aliases) {
        this.boxed = boxed;
        this.unboxed = unboxed;
        this.aliases = List.of(aliases);
    }

    public static Optional<Scalar> of(Class<?> javaClass) {
        for (Scalar scalar : values()) {
            if (scalar.boxed == javaClass || scalar.unboxed == javaClass) {
                return Optional.of(scalar);
            }
        }
        return Optional.empty();
    }

    public Class<?> boxed() {
        return boxed;
    }

    /** The primitive, where Java has one. */
    public Class<?> unboxed() {
        return unboxed;
    }

    /** Whether it names a point in time. */
    public boolean isInstant() {
        return this == INSTANT || this == OFFSET_DATE_TIME || this == ZONED_DATE_TIME;
    }

    /** The usual spelling in a header. */
    public String spelling() {
        return boxed.getSimpleName();
    }

    public List<String> aliases() {
        return aliases;
    }
}
