package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.spring.internal.value.Getter;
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

    static void requireUtc(Connection connection) throws SQLException {
        if (!KnownSession.of(connection).confirmUtc(connection)) {
            throw new ValueException("the session's time zone is not UTC; add connectionTimeZone=UTC"
                    + "&forceConnectionTimeZoneToSession=true to the JDBC URL, or use a DATETIME column");
        }
    }
}
