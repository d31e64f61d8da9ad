package io.yeshql.internal.dialect.mariadb;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** What the driver's name for a MariaDB or MySQL server leaves open. */
public final class MariadbSession {

    private MariadbSession() {}

    /** MySQL's driver calls every server MySQL. */
    public static boolean isMariadb(DatabaseMetaData about) throws SQLException {
        return about.getDatabaseProductName().equalsIgnoreCase("MariaDB")
                || about.getDatabaseProductVersion().contains("MariaDB");
    }

    /**
     * False under {@code NO_BACKSLASH_ESCAPES}. It tries a literal, since a proxy that answers for {@code sql_mode} may
     * make the answer up.
     */
    public static boolean takesBackslashEscapes(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet answer = statement.executeQuery("SELECT CHAR_LENGTH('\\\\')")) {
            return !answer.next() || answer.getInt(1) == 1;
        }
    }
}
