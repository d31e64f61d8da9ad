package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.value.Durations;
import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.Retrieval;
import io.yeshql.spring.internal.value.ValueException;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reading from MariaDB and MySQL, through either driver. */
public final class MariadbRetrieval implements Retrieval {

    @Override
    public Getter held(Kind kind, Scalar wanted) {
        Getter usual = Retrieval.super.held(kind, wanted);
        return switch (kind) {
            // MariaDB's driver wraps 25:00 round to 01:00 as a LocalTime, and can print .05 as .5.
            case TIME_OR_SPAN ->
                wanted == Scalar.DURATION
                        ? usual
                        : usual.then(span -> Durations.clock((Duration) span, Long.MAX_VALUE));
            case DATE, TIMESTAMP -> refusingZero(usual);
            case SESSION_TIMESTAMP ->
                wanted.isInstant() ? SessionZone.requiringUtc(refusingZero(usual)) : refusingZero(usual);
            default -> usual;
        };
    }

    /** With cachePrepStmts, MySQL's driver goes on reading a column as signed after a migration has made it unsigned. */
    @Override
    public @Nullable Getter heldIn(DatabaseType column, Scalar wanted) {
        Kind kind = Kind.of(Dialect.MARIADB, column);
        if (!kind.isNumber() || !column.name().toLowerCase(Locale.ROOT).endsWith("int unsigned")) {
            return null;
        }
        return held(kind, wanted).then(number -> {
            if (((Number) number).doubleValue() < 0) {
                throw new ValueException("the driver reads it as signed, as it was when its statement was cached;"
                        + " replace the pool's connections");
            }
            return number;
        });
    }

    /** MariaDB's driver passes off 0000-00-00 as NULL. */
    private static Getter refusingZero(Getter date) {
        return (row, column) -> {
            Object value = date.get(row, column);
            if (value == null && row.getString(column) != null) {
                throw new ValueException("it holds a zero date");
            }
            return value;
        };
    }
}
