package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.describe.Extensions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;

/** The ways of MySQL's driver, which also reaches MariaDB. */
final class ConnectorJ {
    static final String CONNECTION = "com.mysql.cj.jdbc.JdbcConnection";

    /** The one fetch size for which it reads a result as it comes. Until the end, the connection can do nothing else. */
    static final int ROW_BY_ROW = Integer.MIN_VALUE;

    private ConnectorJ() {}

    /** Whether it is this driver, and has not been told to keep results in cursors on the server. */
    static boolean readsRowByRow(Connection connection) throws SQLException {
        if (!connection.getMetaData().getDriverName().startsWith("MySQL")) {
            return false;
        }
        String cursors = Extensions.unwrap(connection, CONNECTION)
                .flatMap(own -> Extensions.get(own, "getProperties"))
                .map(options -> ((Properties) options).getProperty("useCursorFetch"))
                .orElse("");
        return !cursors.equalsIgnoreCase("true") && !cursors.equalsIgnoreCase("yes");
    }

    /**
     * When a time-out strikes after the server has sent a result's columns, the driver throws and forgets the result,
     * though it still refuses to do anything until that has been read.
     */
    static void closeForgottenResult(Connection connection) throws SQLException {
        Optional<Object> result = Extensions.unwrap(connection, CONNECTION)
                .flatMap(own -> Extensions.get(own, "getSession"))
                .flatMap(session -> Extensions.get(session, "getProtocol"))
                .flatMap(protocol -> Extensions.get(protocol, "getStreamingData"));
        result.ifPresent(rows -> Extensions.get(rows, "close"));
    }
}
