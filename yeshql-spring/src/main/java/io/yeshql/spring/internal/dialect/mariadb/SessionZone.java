package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * MariaDB and MySQL send and take a TIMESTAMP in the session's zone, and a DATETIME as it is. An argument cannot know
 * which of the two it meets, so instants travel as UTC, which is right for a TIMESTAMP only in a UTC session.
 */
final class SessionZone {

    /** Winter and summer, since London is at UTC for half the year. */
    private static final String IS_UTC = "SELECT UNIX_TIMESTAMP('2024-01-15 00:00:00') = 1705276800"
            + " AND UNIX_TIMESTAMP('2024-07-15 00:00:00') = 1721001600";

    private volatile boolean utc;

    void inspect(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet answer = statement.executeQuery(IS_UTC)) {
            utc = answer.next() && answer.getBoolean(1);
        }
    }

    Getter requiringUtc(Getter getter) {
        return (row, column) -> {
            if (!utc) {
                inspect(row.getStatement().getConnection());
                if (!utc) {
                    throw new ValueException("the session's time zone is not UTC; add connectionTimeZone=UTC"
                            + "&forceConnectionTimeZoneToSession=true to the JDBC URL, or use a DATETIME column");
                }
            }
            return getter.get(row, column);
        };
    }
}
