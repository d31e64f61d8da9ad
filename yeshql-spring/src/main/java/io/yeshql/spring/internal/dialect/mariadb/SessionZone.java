package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.column.Kind;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.Connection;
import java.sql.SQLException;

/**
 * MariaDB and MySQL send and take a TIMESTAMP in the session's zone, and a DATETIME as it is. Instants travel as UTC,
 * which is right for a TIMESTAMP only in a UTC session.
 */
final class SessionZone {

    private SessionZone() {}

    static Getter requiringUtc(Getter getter) {
        return (row, column) -> {
            requireUtc(row.getStatement().getConnection());
            return getter.get(row, column);
        };
    }

    static Binder requiringUtc(Binder instant, Placement placement) {
        if (placement
                .met()
                .filter(met -> Kind.of(Dialect.MARIADB, met.type()) == Kind.SESSION_TIMESTAMP)
                .isEmpty()) {
            return instant;
        }
        return (statement, index, value) -> {
            if (value != null) {
                requireUtc(statement.getConnection());
            }
            instant.bind(statement, index, value);
        };
    }

    private static void requireUtc(Connection connection) throws SQLException {
        if (!KnownSession.of(connection).confirmUtc(connection)) {
            throw new ValueException("the session's time zone is not UTC; add connectionTimeZone=UTC"
                    + "&forceConnectionTimeZoneToSession=true to the JDBC URL, or use a DATETIME column");
        }
    }
}
