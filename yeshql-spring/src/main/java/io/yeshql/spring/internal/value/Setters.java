package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;

/** JDBC's own way to set each built-in type, from which each database departs where it has to. */
public final class Setters {

    private Setters() {}

    /** A binder that need not think of null. */
    @FunctionalInterface
    public interface Setter {
        void set(PreparedStatement statement, int index, Object value) throws SQLException;
    }

    public static Binder orNull(int jdbcType, Setter setter) {
        return (statement, index, value) -> {
            if (value == null) {
                statement.setNull(index, jdbcType);
            } else {
                setter.set(statement, index, value);
            }
        };
    }

    public static Binder text(Function<Object, String> form) {
        return orNull(Types.VARCHAR, (statement, index, value) -> statement.setString(index, form.apply(value)));
    }

    /** Each case has a lambda of its own, so that a bind is one call that the JIT cannot see through, not two. */
    public static Binder standard(Scalar scalar) {
        int type = jdbcType(scalar).getVendorTypeNumber();
        return switch (scalar) {
            case STRING -> (statement, index, value) -> statement.setString(index, wellFormed((String) value));
            case CHARACTER, UUID -> text(value -> wellFormed(value.toString()));
            case INTEGER ->
                (statement, index, value) -> {
                    if (value == null) {
                        statement.setNull(index, type);
                    } else {
                        statement.setInt(index, (Integer) value);
                    }
                };
            case LONG ->
                (statement, index, value) -> {
                    if (value == null) {
                        statement.setNull(index, type);
                    } else {
                        statement.setLong(index, (Long) value);
                    }
                };
            case SHORT -> orNull(type, (statement, index, value) -> statement.setShort(index, (Short) value));
            case BIG_INTEGER, BIG_DECIMAL ->
                orNull(type, (statement, index, value) -> statement.setBigDecimal(index, decimal(value)));
            case DOUBLE -> orNull(type, (statement, index, value) -> statement.setDouble(index, (Double) value));
            case FLOAT -> orNull(type, (statement, index, value) -> statement.setFloat(index, (Float) value));
            case BOOLEAN -> orNull(type, (statement, index, value) -> statement.setBoolean(index, (Boolean) value));
            case BYTES -> orNull(type, (statement, index, value) -> statement.setBytes(index, (byte[]) value));
            default -> orNull(type, PreparedStatement::setObject);
        };
    }

    public static JDBCType jdbcType(Scalar scalar) {
        return switch (scalar) {
            case STRING, CHARACTER, UUID -> JDBCType.VARCHAR;
            case SHORT -> JDBCType.SMALLINT;
            case INTEGER -> JDBCType.INTEGER;
            case LONG -> JDBCType.BIGINT;
            case BIG_INTEGER, BIG_DECIMAL -> JDBCType.NUMERIC;
            case DOUBLE -> JDBCType.DOUBLE;
            case FLOAT -> JDBCType.REAL;
            case BOOLEAN -> JDBCType.BOOLEAN;
            case BYTES -> JDBCType.VARBINARY;
            case LOCAL_DATE -> JDBCType.DATE;
            case LOCAL_TIME -> JDBCType.TIME;
            case OFFSET_TIME -> JDBCType.TIME_WITH_TIMEZONE;
            case LOCAL_DATE_TIME -> JDBCType.TIMESTAMP;
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> JDBCType.TIMESTAMP_WITH_TIMEZONE;
            case DURATION -> JDBCType.OTHER;
        };
    }

    public static BigDecimal decimal(Object number) {
        return number instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) number;
    }

    /** Drivers store half a surrogate pair as '?', or worse. */
    @Contract("!null -> !null")
    public static @Nullable String wellFormed(@Nullable String text) {
        if (text == null) {
            return null;
        }
        for (int i = 0, length = text.length(); i < length; i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                if (i + 1 == length || !Character.isSurrogatePair(text.charAt(i), text.charAt(i + 1))) {
                    throw new ValueException("the text has half a surrogate pair, which is not Unicode");
                }
                i++;
            }
        }
        return text;
    }
}
