package io.yeshql.spring.internal.dialect.standard;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Durations;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.StandardStorage;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;

/** Sending through a driver of which nothing is known. */
public final class GenericStorage extends StandardStorage {

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        Binder usual = super.scalar(scalar, placement);
        if (scalar != Scalar.DURATION) {
            return usual;
        }
        return (statement, index, value) -> {
            if (value != null && isBareInterval(statement, index)) {
                statement.setString(index, Durations.clock((Duration) value, Long.MAX_VALUE));
            } else {
                usual.bind(statement, index, value);
            }
        };
    }

    /** Without the standard's fields, as in DAY TO SECOND, it is of the kind that takes hours, minutes and seconds as text. */
    private static boolean isBareInterval(PreparedStatement statement, int index) throws SQLException {
        try {
            return "interval".equalsIgnoreCase(statement.getParameterMetaData().getParameterTypeName(index));
        } catch (SQLFeatureNotSupportedException unknown) {
            return false;
        }
    }
}
