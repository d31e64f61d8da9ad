package io.yeshql.contract;

import io.yeshql.testing.Scratch;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** An account on MySQL that may insert into one table, and nothing else. Closing drops it. */
final class InsertOnlyUser implements AutoCloseable {
    private final String name = "yeshql_" + UUID.randomUUID().toString().substring(0, 8);
    private final String password = UUID.randomUUID().toString();
    private final Scratch database;

    InsertOnlyUser(Scratch database, String table) {
        this.database = database.execute(
                "CREATE USER " + name + " IDENTIFIED BY '" + password + "'",
                "GRANT INSERT ON " + table + " TO " + name);
    }

    DataSource dataSource() {
        return new DriverManagerDataSource(
                Deployment.with(database.url(), "allowPublicKeyRetrieval=true"), name, password);
    }

    @Override
    public void close() {
        database.execute("DROP USER " + name);
    }
}
