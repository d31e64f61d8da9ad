package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.dialect.mariadb.MariadbSession;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * What has been learnt of the session of one physical connection. Each thing is asked when it is first needed. Nothing
 * is assumed from another connection, which a routing data source may have taken from another server.
 */
final class KnownSession {
    /** Winter and summer, since London is at UTC for half the year. */
    private static final String IS_UTC = "SELECT UNIX_TIMESTAMP('2024-01-15 00:00:00') = 1705276800"
            + " AND UNIX_TIMESTAMP('2024-07-15 00:00:00') = 1721001600";

    private static final ByConnection<KnownSession> ALL = new ByConnection<>();

    private volatile boolean utc;
    private volatile boolean zoneKnown;
    private volatile @Nullable Boolean backslashEscapes;

    static KnownSession of(Connection connection) throws SQLException {
        KnownSession known = ALL.get(connection);
        if (known == null) {
            known = new KnownSession();
            ALL.put(connection, known);
        }
        return known;
    }

    /** After a no it will ask again, since the user may then put it right. */
    boolean confirmUtc(Connection connection) throws SQLException {
        learnZone(connection);
        if (!utc) {
            zoneKnown = false;
        }
        return utc;
    }

    /** Also ahead of a result that will keep the connection from being asked anything. */
    void learnZone(Connection connection) throws SQLException {
        if (!zoneKnown) {
            try (Statement statement = connection.createStatement();
                    ResultSet answer = statement.executeQuery(IS_UTC)) {
                utc = answer.next() && answer.getBoolean(1);
            }
            zoneKnown = true;
        }
    }

    boolean takesBackslashEscapes(Connection connection) throws SQLException {
        Boolean known = backslashEscapes;
        if (known == null) {
            known = MariadbSession.takesBackslashEscapes(connection);
            backslashEscapes = known;
        }
        return known;
    }
}
