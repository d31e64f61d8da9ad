package io.yeshql.spring.internal.dialect.sqlite;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Durations;
import io.yeshql.spring.internal.value.Numbers;
import io.yeshql.spring.internal.value.Retrieval;
import io.yeshql.spring.internal.value.ValueException;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reading from SQLite. */
public final class SqliteRetrieval implements Retrieval {
    @Override
    public Function<Object, @Nullable Object> coercion(Scalar wanted) {
        return wanted == Scalar.DURATION ? SqliteRetrieval::fromSeconds : Retrieval.super.coercion(wanted);
    }

    /** Its readers look at the type of each value. */
    @Override
    public TypeCheck typeCheck(List<Column> columns, ResultSet first) {
        return (result, metaData) -> true;
    }

    /** The stored form, which a TEXT column turns into digits. */
    private static Duration fromSeconds(Object value) {
        if (value instanceof String text && (text.contains(":") || text.contains("P"))) {
            return Durations.from(text);
        }
        BigInteger[] parts = Numbers.bigInteger(Numbers.decimal(value).movePointRight(9))
                .divideAndRemainder(BigInteger.valueOf(1_000_000_000));
        if (parts[0].bitLength() >= Long.SIZE - 1) {
            throw new ValueException(Numbers.OUT_OF_RANGE);
        }
        return Duration.ofSeconds(parts[0].longValue(), parts[1].longValue());
    }
}
