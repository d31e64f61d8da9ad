package io.yeshql.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The servers are what the tests that use them take them for. */
class ServersTest {

    @Test
    void mysqlIsNotMariadbInDisguise() throws SQLException {
        try (Scratch database = TestDatabase.MYSQL.create();
                Connection connection = database.pool().getConnection()) {
            assertThat(connection.getMetaData().getDriverName()).isEqualTo("MySQL Connector/J");
            assertThat(value(connection, "SELECT version()")).doesNotContain("MariaDB");
            assertThat(value(connection, "SELECT database()")).startsWith("yeshql_");
        }
    }

    @Test
    void pgvectorMeasuresDistances() throws SQLException {
        try (Scratch database = TestDatabase.pgvector();
                Connection connection = database.pool().getConnection()) {
            assertThat(value(connection, "SELECT '[0,0]'::vector <-> '[3,4]'")).isEqualTo("5");
        }
    }

    @Test
    void clientsOfPgBouncerShareASession() throws SQLException {
        try (Scratch database = TestDatabase.POSTGRESQL.create();
                PgBouncer bouncer = PgBouncer.inFrontOf(database, 1);
                Scratch application = bouncer.client();
                Connection first = application.pool().getConnection();
                Connection second = application.pool().getConnection()) {
            value(first, "SELECT set_config('test.left_behind', 'by the first', false)");

            assertThat(value(second, "SELECT current_setting('test.left_behind')"))
                    .isEqualTo("by the first");
            assertThat(bouncer.url())
                    .endsWith("/" + value(second, "SELECT current_database()") + "?prepareThreshold=0");
        }
    }

    @Test
    void closingPgBouncerEndsIt() {
        try (Scratch database = TestDatabase.POSTGRESQL.create()) {
            List<ProcessHandle> before = ProcessHandle.current().children().toList();
            PgBouncer bouncer = PgBouncer.inFrontOf(database, 2);
            List<ProcessHandle> started = ProcessHandle.current()
                    .children()
                    .filter(child -> !before.contains(child))
                    .toList();

            bouncer.close();

            assertThat(started).hasSize(1).noneMatch(ProcessHandle::isAlive);
        }
    }

    @Test
    void pgBouncerRefusesAnotherDatabase() {
        try (Scratch database = TestDatabase.SQLITE.create()) {
            assertThatIllegalArgumentException().isThrownBy(() -> PgBouncer.inFrontOf(database, 1));
        }
    }

    private static String value(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
