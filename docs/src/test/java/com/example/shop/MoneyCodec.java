package com.example.shop;

import io.yeshql.spring.ColumnCodec;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class MoneyCodec implements ColumnCodec<Money> {
    @Override
    public Class<Money> type() {
        return Money.class;
    }

    @Override
    public @Nullable Money read(ResultSet row, int column) throws SQLException {
        long cents = row.getLong(column);
        return row.wasNull() ? null : new Money(cents / 100, (int) (cents % 100));
    }

    @Override
    public void write(PreparedStatement statement, int index, @Nullable Money money) throws SQLException {
        statement.setObject(index, money == null ? null : money.euros() * 100 + money.cents(), Types.BIGINT);
    }
}
