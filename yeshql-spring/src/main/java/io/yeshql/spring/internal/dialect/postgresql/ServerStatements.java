package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.spring.internal.value.Preparing;
import io.yeshql.spring.internal.value.Setbacks;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Set;
import org.postgresql.PGConnection;
import org.postgresql.PGStatement;

/**
 * A statement that the server has prepared keeps the types that its untyped parameters first took, whatever happens to
 * their columns. This keeps a call off such a statement where that would be wrong.
 *
 * @param instants whether it has untyped instants, which the old type would shift by the session's zone with no error
 */
record ServerStatements(boolean instants, Setbacks setbacks) implements Preparing {
    /** A parameter's type did not fit, or is gone. That can go on for ever, as when tenants have an enum type each. */
    private static final Set<String> MISFITS = Set.of("42804", "42883", "42846", "XX000");

    /** A text did not suit the old type, or the result has changed. */
    private static final Set<String> OUTDATED = Set.of("22P02", "22003", "22007", "22008", "22001", "0A000");

    private static final Set<String> UTC = Set.of("UTC", "Etc/UTC", "GMT", "Etc/GMT");

    static boolean mayBeOutdated(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return state.startsWith("42") || MISFITS.contains(state) || OUTDATED.contains(state);
    }

    /** The driver finds a prepared statement by its text, so another text leaves it behind on every connection. */
    @Override
    public PreparedStatement prepare(Connection connection, String sql) throws SQLException {
        if (Collections.disjoint(setbacks.states(), MISFITS) && (!instants || isInUtc(connection))) {
            return connection.prepareStatement(setbacks.count() == 0 ? sql : sql + "\n/* " + setbacks.count() + " */");
        }
        PreparedStatement statement = connection.prepareStatement(sql + "\n");
        if (statement.isWrapperFor(PGStatement.class)) {
            statement.unwrap(PGStatement.class).setPrepareThreshold(0);
        }
        return statement;
    }

    /** The server reports each change of the zone, so this asks it nothing. */
    private static boolean isInUtc(Connection connection) throws SQLException {
        return connection.isWrapperFor(PGConnection.class)
                && UTC.contains(
                        String.valueOf(connection.unwrap(PGConnection.class).getParameterStatus("TimeZone")));
    }
}
