package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.nullness.Proofs;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** MariaDB and MySQL. Beside an aggregate over no rows, MariaDB does not even run a sub-query, and gives NULL for it. */
public record MariadbProofs(Connection connection) implements Proofs {

    @Override
    public boolean trustsColumns() {
        return true;
    }

    @Override
    public boolean doubleQuotesMakeStrings() throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet mode = statement.executeQuery("SELECT @@sql_mode")) {
            return mode.next() && !mode.getString(1).contains("ANSI_QUOTES");
        }
    }
}
