package io.yeshql.spring;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Teaches one Java type. Declare it as a bean, and the type works as an argument, a column and a list element.
 *
 * <pre>{@code
 * class MoneyCodec implements ColumnCodec<Money> {
 *     public Class<Money> type() { return Money.class; }
 *
 *     public Money read(ResultSet row, int column) throws SQLException {
 *         BigDecimal amount = row.getBigDecimal(column);
 *         return amount == null ? null : new Money(amount);
 *     }
 *
 *     public void write(PreparedStatement statement, int index, Money value) throws SQLException {
 *         statement.setBigDecimal(index, value == null ? null : value.amount());
 *     }
 * }
 * }</pre>
 *
 * <p>A codec takes the place of the built-in handling of its type, and is called from many threads.
 *
 * @param <T> the type it teaches
 */
public interface ColumnCodec<T> {

    /** {@return the type it teaches} */
    Class<T> type();

    /**
     * Reads one column of the current row.
     *
     * @param row the result, which must not be moved
     * @param column counted from 1
     * @return the value, or null for SQL's NULL
     * @throws SQLException if the driver does
     */
    @Nullable
    T read(ResultSet row, int column) throws SQLException;

    /**
     * Sets one placeholder.
     *
     * @param statement the statement about to run
     * @param index counted from 1
     * @param value the argument; null stands for SQL's NULL
     * @throws SQLException if the driver does
     */
    void write(PreparedStatement statement, int index, @Nullable T value) throws SQLException;
}
