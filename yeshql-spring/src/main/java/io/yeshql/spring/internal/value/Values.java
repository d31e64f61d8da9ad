package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.text.Dialect;
import java.lang.invoke.MethodHandle;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;

/** Makes the binders and readers of one database. Thread-safe. */
public final class Values {

    private final Binders binders;
    private final Readers readers;
    private final Mismatches mismatches;
    private final SessionZone sessionZone;

    public Values(Dialect dialect, JsonMapping json) {
        sessionZone = new SessionZone(dialect);
        binders = new Binders(Storage.of(dialect), json);
        readers = new Readers(dialect, new Getters(dialect, json, sessionZone));
        mismatches = new Mismatches(dialect, json);
    }

    /** Learns what would otherwise have to be asked in the middle of reading a result. */
    public void inspect(Connection connection) throws SQLException {
        sessionZone.inspect(connection);
    }

    /** For a placeholder whose surroundings are not known. */
    public Binder binder(ValueType type) {
        return binders.of(type, Placement.UNKNOWN);
    }

    /** For the placeholder between these two parts of a statement, which decide how some types are sent. */
    public Binder binder(ValueType type, String sqlBefore, String sqlAfter) {
        return binders.of(type, Placement.between(sqlBefore, sqlAfter));
    }

    /** For one component of the records that a placeholder spreads out in {@code (a, b) IN (?)}. */
    public Binder binder(ValueType type, String sqlBefore, String sqlAfter, int component) {
        return binders.of(type, Placement.between(sqlBefore, sqlAfter).ofComponent(component));
    }

    /**
     * A handle of type {@code (ResultSet)target} that reads the column of the current row.
     *
     * @throws ValueException if no value of the column converts
     */
    public MethodHandle reader(ValueType type, Class<?> target, boolean nullable, Column column) {
        Optional<String> reason = unreadable(type, column);
        if (reason.isPresent()) {
            throw new ValueException(reason.get());
        }
        return readers.of(type, target, nullable, column);
    }

    /** Why no value of the column can be read as the type, if that is certain. Names the column and both types. */
    public Optional<String> unreadable(ValueType type, Column column) {
        return mismatches.reading(type, column);
    }

    public Kind kindOf(Column column) {
        return Kind.of(readers.dialect(), column.type());
    }

    /** pgjdbc decodes a text anew each time that it is asked, but hands out its bytes as they came. */
    public boolean comparesBestAsBytes(Column column) {
        return readers.dialect() == Dialect.POSTGRESQL && ResultLayout.PGJDBC && kindOf(column) == Kind.TEXT;
    }

    /** Why the type does not suit such a placeholder, if that is certain. Names both types. */
    public Optional<String> unbindable(ValueType type, DatabaseType parameterType) {
        return mismatches.binding(type, parameterType);
    }

    public static boolean isNull(ResultSet row, int column) throws SQLException {
        try {
            // MariaDB gives no object for a zero date either.
            return row.getObject(column) == null && row.getString(column) == null;
        } catch (SQLException noObjectForThisValue) {
            if (row.isClosed()) {
                throw noObjectForThisValue;
            }
            return false;
        }
    }
}
