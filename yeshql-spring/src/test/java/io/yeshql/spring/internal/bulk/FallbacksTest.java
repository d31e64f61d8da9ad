package io.yeshql.spring.internal.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.spring.internal.bulk.Items.Item;
import io.yeshql.spring.internal.bulk.Route.Way;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Tables and connections on which the fastest way would mean something else. */
class FallbacksTest {

    private static final String TABLE = "CREATE TABLE t (id bigint PRIMARY KEY, name text)";
    private static final String INSERT = "INSERT INTO t (id, name) VALUES (:id, :name)";
    private static final String COUNTER =
            "CREATE FUNCTION so_far() RETURNS bigint LANGUAGE plpgsql %s AS 'BEGIN RETURN (SELECT count(*) FROM t); END'";

    private static Scratch postgresql;

    @BeforeAll
    static void open() {
        postgresql = TestDatabase.POSTGRESQL.create();
    }

    @AfterAll
    static void close() {
        if (postgresql != null) {
            postgresql.close();
        }
    }

    private static DataSource schema(String... statements) {
        return postgresql
                .execute("DROP SCHEMA public CASCADE", "CREATE SCHEMA public")
                .execute(statements)
                .pool();
    }

    private static Way wayOn(String... statements) {
        return Items.sameAsSingly(schema(statements), INSERT, Items.upTo(5));
    }

    @Test
    void copyTakesPartitionsDefaultsQuotedNamesAndNarrowerIntegers() {
        assertThat(wayOn(
                        "CREATE TABLE t (name text, id int2, more int DEFAULT 7) PARTITION BY HASH (id)",
                        "CREATE TABLE a PARTITION OF t FOR VALUES WITH (MODULUS 2, REMAINDER 0)",
                        "CREATE TABLE b PARTITION OF t FOR VALUES WITH (MODULUS 2, REMAINDER 1)"))
                .isEqualTo(Way.COPY);
        assertThatThrownBy(() -> Items.on(postgresql.pool(), INSERT).queries().addBulk(List.of(new Item(32_768, ""))))
                .isInstanceOf(DataIntegrityViolationException.class);
        assertThat(Items.sameAsSingly(
                        schema("CREATE TABLE t (id bigint, \"a \"\"B\"\" ?\" text)"),
                        "insert into Public.\"t\" (ID, \"a \"\"B\"\" ?\") values (:id, :name)",
                        Items.upTo(5)))
                .isEqualTo(Way.COPY);
    }

    @Test
    void anAssignmentCastIsLeftToTheServerAlsoAfterAMigration() {
        Bound<Items> bound = Items.on(schema(TABLE), INSERT);
        bound.queries().addBulk(List.of(new Item(1, "a")));
        assertThat(bound.way()).isEqualTo(Way.COPY);

        postgresql.execute("ALTER TABLE t ALTER id TYPE float8");
        bound.queries().addBulk(List.of(new Item(2, "b")));

        assertThat(bound.way()).isEqualTo(Way.VALUES);
        assertThat(new JdbcTemplate(postgresql.pool()).queryForObject("SELECT sum(id) FROM t", Double.class))
                .isEqualTo(3);
    }

    @Test
    void aMigrationThatTheTransactionsSnapshotHidesIsNoticed() throws SQLException {
        try (Connection connection = schema(TABLE).getConnection()) {
            DataSource one = new SingleConnectionDataSource(connection, true);
            Items items = Items.on(one, INSERT).queries();
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setAutoCommit(false);
            new JdbcTemplate(one).execute("SELECT 1");
            postgresql.execute("ALTER TABLE t ALTER id TYPE float8");

            items.addBulk(Items.upTo(2));

            assertThat(new JdbcTemplate(one).queryForObject("SELECT sum(id) FROM t", Double.class))
                    .isEqualTo(3);
        }
    }

    @Test
    void anIdentityColumnRefusesAValueUnlessTheStatementOverridesIt() {
        DataSource pool = schema("CREATE TABLE t (id bigint GENERATED ALWAYS AS IDENTITY, name text)");

        assertThatThrownBy(() -> Items.on(pool, INSERT).queries().addBulk(Items.upTo(2)))
                .isInstanceOf(BadSqlGrammarException.class);
        assertThat(Items.sameAsSingly(pool, INSERT.replace("VALUES", "OVERRIDING SYSTEM VALUE VALUES"), Items.upTo(5)))
                .isEqualTo(Way.VALUES);
    }

    @Test
    void viewsRulesTriggersAndFunctionsSeeEachRowAsTheyWould() {
        String counted = "CREATE TABLE t (id bigint, name text, seen bigint DEFAULT so_far())";
        String trigger = "CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS '%s'";

        assertThat(wayOn("CREATE TABLE b (id bigint, name text)", "CREATE VIEW t AS TABLE b"))
                .isEqualTo(Way.BATCH);
        assertThat(wayOn(TABLE, "CREATE RULE r AS ON INSERT TO t DO ALSO UPDATE t SET name = name || '!'"))
                .isEqualTo(Way.BATCH);
        assertThat(wayOn(COUNTER.formatted("STABLE"), counted)).isEqualTo(Way.BATCH);
        assertThat(wayOn(COUNTER.formatted("VOLATILE"), counted)).isEqualTo(Way.VALUES);
        for (String each : List.of("ROW", "STATEMENT")) {
            assertThat(wayOn(
                            TABLE,
                            trigger.formatted("BEGIN UPDATE t SET name = name || 1; RETURN NULL; END"),
                            "CREATE TRIGGER g AFTER INSERT ON t FOR EACH " + each + " EXECUTE FUNCTION f()"))
                    .isEqualTo(Way.BATCH);
        }
        assertThat(wayOn(
                        TABLE,
                        trigger.formatted("BEGIN NEW.name = (SELECT count(*) FROM t); RETURN NEW; END"),
                        "CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW EXECUTE FUNCTION f()"))
                .isEqualTo(Way.VALUES);
    }

    @Test
    void rowLevelSecurityHoldsAndTheRightToInsertIsEnough() throws SQLException {
        // A role that every server has, so that the test leaves none behind.
        DataSource pool =
                schema(TABLE, "GRANT USAGE ON SCHEMA public TO PUBLIC", "GRANT INSERT (id, name) ON t TO PUBLIC");
        try (Connection connection = pool.getConnection()) {
            DataSource one = new SingleConnectionDataSource(connection, true);
            Bound<Items> bound = Items.on(one, INSERT);
            new JdbcTemplate(one).execute("SET ROLE pg_monitor");
            try {
                assertThat(bound.queries().addBulk(List.of(new Item(9, "")))).isOne();
                assertThat(bound.way()).isEqualTo(Way.COPY);
                postgresql.execute(
                        "ALTER TABLE t ENABLE ROW LEVEL SECURITY", "CREATE POLICY p ON t WITH CHECK (id < 4)");

                assertThatThrownBy(() -> bound.queries().addBulk(Items.upTo(4)))
                        .isInstanceOf(DataAccessException.class);
                assertThat(bound.queries().addBulk(Items.upTo(3))).isEqualTo(3);
                assertThat(bound.way()).isEqualTo(Way.BATCH);
            } finally {
                new JdbcTemplate(one).execute("RESET ROLE");
            }
        }
    }

    @Test
    void keysThatOnlyTheDatabaseFindsEqualAreUpsertedInTurn() {
        List<Item> items = List.of(new Item(1, "a"), new Item(2, "A"), new Item(3, "a "));
        String upsert = INSERT + " ON CONFLICT (%s) DO UPDATE SET id = excluded.id";
        String table = "CREATE TABLE t (id bigint, name varchar(1) UNIQUE)";

        assertThat(Items.sameAsSingly(schema(table), upsert.formatted("name"), items))
                .isEqualTo(Way.VALUES);
        assertThat(Items.sameAsSingly(
                        schema(table.replace("UNIQUE", ""), "CREATE UNIQUE INDEX ON t (lower(name))"),
                        upsert.formatted("lower(name)"),
                        items))
                .isEqualTo(Way.BATCH);
    }

    interface Returned {
        record Row(long id, String name) {}

        List<Row> addBulk(Iterable<Item> items);
    }

    @Test
    void aSkippedElementHasNoRowUnlessTheHeaderPromisesOne() {
        DataSource pool = schema(TABLE);
        List<Item> items = List.of(new Item(2, "a"), new Item(2, "b"), new Item(1, "c"));
        String query = "-- name:add :: %s _\n-- @bulk\n" + INSERT + " ON CONFLICT DO NOTHING RETURNING *";

        assertThatThrownBy(() -> Bound.of(pool, Returned.class, query.formatted("One"))
                        .queries()
                        .addBulk(items))
                .isInstanceOf(EmptyResultDataAccessException.class)
                .hasMessageContaining("no row for 1 of 3 elements");
        assertThat(Bound.of(pool, Returned.class, query.formatted("Maybe"))
                        .queries()
                        .addBulk(items))
                .containsExactly(new Returned.Row(2, "a"), new Returned.Row(1, "c"));
    }

    @Test
    void aTimeOutEndsTheWaitForARow() throws SQLException {
        try (Connection other = schema(TABLE).getConnection()) {
            other.setAutoCommit(false);
            new JdbcTemplate(new SingleConnectionDataSource(other, true)).execute("INSERT INTO t VALUES (2, '')");

            assertThatThrownBy(() -> Items.on(postgresql.pool(), "-- @timeout 1s\n" + INSERT)
                            .queries()
                            .addBulk(Items.upTo(3)))
                    .isInstanceOf(QueryTimeoutException.class);
        }
    }

    @Test
    void aWrapperThatRedirectsStatementsIsNotBypassed() {
        DataSource redirecting = new DelegatingDataSource(schema(TABLE, "CREATE TABLE logical (LIKE t)")) {
            @Override
            public Connection getConnection() throws SQLException {
                Connection real = super.getConnection();
                return (Connection) Proxy.newProxyInstance(
                        getClass().getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                            if (method.getName().equals("prepareStatement")) {
                                arguments[0] = ((String) arguments[0]).replace("INTO logical", "INTO t");
                            }
                            return method.invoke(real, arguments);
                        });
            }
        };

        assertThat(Items.sameAsSingly(redirecting, INSERT.replace("INTO t", "INTO logical"), Items.upTo(5)))
                .isEqualTo(Way.BATCH);
    }

    @ParameterizedTest
    @CsvSource({"POSTGRESQL, reWriteBatchedInserts", "MYSQL, rewriteBatchedStatements"})
    void aDriverThatRewritesBatchesDoesNotUndoAFallback(TestDatabase database, String option) {
        try (Scratch scratch = database.create()) {
            scratch.pool().addDataSourceProperty(option, "true");
            String sql =
                    "INSERT INTO t (id, name) VALUES (:id + (SELECT n FROM (SELECT COUNT(*) AS n FROM t) x), :name)";

            assertThat(Items.sameAsSingly(scratch.execute(TABLE).pool(), sql, Items.upTo(5)))
                    .isEqualTo(Way.ROW_BY_ROW);
        }
    }

    @Test
    void aLenientMysqlStillRefusesANull() {
        try (Scratch scratch = TestDatabase.MYSQL.create()) {
            scratch.pool().setConnectionInitSql("SET sql_mode = ''");
            scratch.execute("CREATE TABLE t (id bigint, name text NOT NULL)");

            assertThatThrownBy(() -> Items.on(scratch.pool(), INSERT)
                            .queries()
                            .addBulk(List.of(new Item(1, ""), new Item(2, null))))
                    .isInstanceOf(DataIntegrityViolationException.class);
        }
    }
}
