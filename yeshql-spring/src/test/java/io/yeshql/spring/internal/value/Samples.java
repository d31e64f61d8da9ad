package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.ColumnCodec;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A user's own types, and a value of each built-in one. */
final class Samples {

    enum Mood {
        CALM,
        ON_EDGE
    }

    record OrderId(long value) {}

    record Money(BigDecimal amount) {}

    record Address(String city, List<Integer> floors) {}

    static final ValueType MOOD =
            new ValueType.Enumerated("Mood", Mood.class, Map.of(Mood.CALM, "CALM", Mood.ON_EDGE, "on edge"));
    static final ValueType ORDER_ID = orderId();
    static final ValueType MONEY = new ValueType.Custom(Money.class, new MoneyCodec());
    static final ValueType ADDRESS = new ValueType.Json("Json Address", Address.class, Address.class);
    static final Address KOELN = new Address("Köln \"Süd\"", List.of(1, 2));

    private Samples() {}

    static Object of(Scalar scalar) {
        return Case.parse(
                scalar,
                switch (scalar) {
                    case STRING -> "a,\"b\" {\\} NULL";
                    case CHARACTER -> "\"";
                    case SHORT, INTEGER, LONG, BIG_INTEGER -> "-7";
                    case BIG_DECIMAL, DOUBLE, FLOAT -> "1.25";
                    case BOOLEAN -> "true";
                    case BYTES -> "005c22ff";
                    case UUID -> "0a1b2c3d-0000-4000-8000-00000000000f";
                    case LOCAL_DATE -> "1582-10-10";
                    case LOCAL_TIME -> "02:30:00.25";
                    case OFFSET_TIME -> "02:30:00.25+02:00";
                    case LOCAL_DATE_TIME -> "2024-03-10T02:30:00.25";
                    case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> "2024-03-10T02:30:00.25Z";
                    case DURATION -> "PT-36H-0.25S";
                });
    }

    /** A column type that holds the sample on PostgreSQL and on H2. */
    static String column(Scalar scalar) {
        return switch (scalar) {
            case STRING, CHARACTER -> "varchar(20)";
            case SHORT -> "smallint";
            case INTEGER -> "integer";
            case LONG, BIG_INTEGER -> "bigint";
            case BIG_DECIMAL -> "numeric(9,2)";
            case DOUBLE -> "double precision";
            case FLOAT -> "real";
            case BOOLEAN -> "boolean";
            case BYTES -> "bytea";
            case UUID -> "uuid";
            case LOCAL_DATE -> "date";
            case LOCAL_TIME -> "time(6)";
            case OFFSET_TIME -> "time(6) with time zone";
            case LOCAL_DATE_TIME, INSTANT -> "timestamp";
            case OFFSET_DATE_TIME, ZONED_DATE_TIME -> "timestamp with time zone";
            case DURATION -> "interval day to second";
        };
    }

    private static ValueType orderId() {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodType generic = MethodType.genericMethodType(1);
        try {
            return new ValueType.Wrapped(
                    OrderId.class,
                    Session.type(Scalar.LONG),
                    lookup.findConstructor(OrderId.class, MethodType.methodType(void.class, long.class))
                            .asType(generic),
                    lookup.findVirtual(OrderId.class, "value", MethodType.methodType(long.class))
                            .asType(generic));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static class MoneyCodec implements ColumnCodec<Money> {
        @Override
        public Class<Money> type() {
            return Money.class;
        }

        @Override
        public Money read(ResultSet row, int column) throws SQLException {
            BigDecimal amount = row.getBigDecimal(column);
            return amount == null ? null : new Money(amount);
        }

        @Override
        public void write(PreparedStatement statement, int index, Money value) throws SQLException {
            statement.setBigDecimal(index, value == null ? null : value.amount());
        }
    }
}
