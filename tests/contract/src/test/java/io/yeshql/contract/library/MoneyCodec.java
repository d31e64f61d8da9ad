package io.yeshql.contract.library;

import io.yeshql.spring.ColumnCodec;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import org.springframework.stereotype.Component;

@Component
class MoneyCodec implements ColumnCodec<Money> {
    @Override
    public Class<Money> type() {
        return Money.class;
    }

    @Override
    public Money read(ResultSet row, int column) throws SQLException {
        long cents = row.getLong(column);
        return row.wasNull() ? null : new Money(cents / 100, (int) (cents % 100));
    }

    @Override
    public void write(PreparedStatement statement, int index, Money value) throws SQLException {
        if (value == null) {
            statement.setNull(index, Types.BIGINT);
        } else {
            statement.setLong(index, Math.multiplyExact(value.units(), 100) + value.cents());
        }
    }
}
