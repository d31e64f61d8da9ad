package io.yeshql.internal.dialect.postgresql;

import io.yeshql.internal.describe.Extensions;
import java.lang.reflect.InvocationTargetException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Describes a statement without giving it a name on the server. pgjdbc's {@code getMetaData()} names it whatever
 * {@code prepareThreshold} says, and the next call with that SQL runs it by that name. Behind a pooler in transaction
 * mode the name may by then be missing, or be another application's statement.
 */
final class UnnamedStatement {
    private static final String DRIVER_STATEMENT = "org.postgresql.core.BaseStatement";

    // The flags of org.postgresql.core.QueryExecutor.
    private static final int ONE_SHOT = 1;
    private static final int SUPPRESS_BEGIN = 16;
    private static final int DESCRIBE_ONLY = 32;

    private UnnamedStatement() {}

    /** The driver keeps statements by their text, and would answer from one that calls prepared before a migration. */
    static String apartFromCalls(String sql) {
        return sql + "\n\t";
    }

    /** Null for a statement that gives no rows, and where a wrapper hides the driver. */
    static @Nullable ResultSetMetaData columns(PreparedStatement statement) throws SQLException {
        Object own = Extensions.unwrap(statement, DRIVER_STATEMENT).orElse(null);
        if (own == null) {
            // Asking for the parameters has the server check the statement, under no name.
            statement.getParameterMetaData();
            return null;
        }
        try {
            Class.forName(DRIVER_STATEMENT, false, own.getClass().getClassLoader())
                    .getMethod("executeWithFlags", int.class)
                    .invoke(own, ONE_SHOT | SUPPRESS_BEGIN | DESCRIBE_ONLY);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof SQLException failure ? failure : new SQLException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new SQLException("this version of the driver cannot describe a statement without naming it", e);
        }
        ResultSet none = statement.getResultSet();
        return none == null ? null : none.getMetaData();
    }
}
