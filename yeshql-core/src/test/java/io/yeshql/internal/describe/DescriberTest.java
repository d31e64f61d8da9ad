package io.yeshql.internal.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.Description.Described;
import io.yeshql.internal.describe.Description.Rejected;
import io.yeshql.internal.describe.Description.Unverified;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DescriberTest {

    private static final Map<TestDatabase, Scratch> DATABASES = new EnumMap<>(TestDatabase.class);
    private static final String INSERT = "INSERT INTO pets (id, name) VALUES (7, 'Rex')";

    @AfterAll
    static void dropDatabases() {
        DATABASES.values().forEach(Scratch::close);
    }

    @ParameterizedTest
    @EnumSource
    void tellsColumnsWithTheirOrigin(TestDatabase database) throws SQLException {
        List<DescribedColumn> columns =
                columns(describe(database, "SELECT id, name, nick, upper(name) AS loud FROM pets"));

        assertThat(columns)
                .extracting(each -> lower(each.column().label()))
                .containsExactly("id", "name", "nick", "loud");
        assertThat(columns).extracting(DescribedColumn::nullable).containsExactly(false, false, true, false);
        assertThat(columns).extracting(each -> lower(each.table())).containsExactly("pets", "pets", "pets", "");
        assertThat(columns).extracting(each -> lower(each.baseColumn())).containsExactly("id", "name", "nick", "");
        assertThat(columns.get(0).column().type().jdbcType()).isEqualTo(Types.INTEGER);
        assertThat(columns.get(3).typeKnown()).isEqualTo(database != TestDatabase.SQLITE);
    }

    @ParameterizedTest
    @EnumSource
    void neitherAnAliasNorAViewMakesAColumnNullable(TestDatabase database) throws SQLException {
        assertThat(columns(describe(database, "SELECT name AS nick FROM pets"))).noneMatch(DescribedColumn::nullable);
        assertThat(columns(describe(database, "SELECT name FROM named"))).noneMatch(DescribedColumn::nullable);
    }

    @ParameterizedTest
    @CsvSource({"POSTGRESQL, int4 int8", "H2, INTEGER ?", "MARIADB, ? ?", "SQLITE, ? ?"})
    void tellsOnlyTheParameterTypesThatTheDriverKnows(TestDatabase database, String types) throws SQLException {
        Described described = (Described) describe(database, "SELECT name FROM pets WHERE id = :id LIMIT :most");

        assertThat(described.parameters())
                .extracting(type -> type.map(DatabaseType::name).orElse("?"))
                .containsExactly(types.split(" "));
    }

    @Test
    void aNullDoesNotHideTheTypeThatH2Expects() throws SQLException {
        try (Connection connection = connect(TestDatabase.H2);
                Describer describer = new Describer(connection, Dialect.H2)) {
            Described described = (Described) Statements.describe(
                    describer,
                    Dialect.H2,
                    "SELECT name FROM pets WHERE id = :id",
                    statement -> statement.setNull(1, Types.DATE));

            assertThat(described.parameters())
                    .extracting(type -> type.orElseThrow().name())
                    .containsExactly("INTEGER");
        }
    }

    @ParameterizedTest
    @EnumSource
    void runsNothing(TestDatabase database) throws SQLException {
        assertThat(describe(database, INSERT)).isEqualTo(new Described(new Columns.None(), List.of()));
        assertThat(columns(describe(database, INSERT + " RETURNING id, nick")))
                .extracting(each -> lower(each.column().label()))
                .containsExactly("id", "nick");
        assertThat(describe(database, "DROP TABLE pets")).isInstanceOf(Unverified.class);
        try (Connection connection = connect(database)) {
            assertThat(number(connection, "SELECT count(*) FROM pets")).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void rejectsInTheDatabasesWordsWithoutTheStatement(TestDatabase database) throws SQLException {
        for (String sql : List.of(
                "SELECT nope FROM pets WHERE id = :id",
                "SELECT id FROM nope",
                "UPDATE pets SET nope = :name",
                "DELETE FROM pets WHERE nope = 1",
                "INSERT INTO pets (id, nope) VALUES (:id, :name)",
                INSERT + " RETURNING nope",
                "SELECT nope(id) FROM pets")) {
            assertThat(describe(database, sql))
                    .as(sql)
                    .isInstanceOfSatisfying(
                            Rejected.class,
                            rejected -> assertThat(rejected.message())
                                    .containsIgnoringCase("nope")
                                    .doesNotContain(sql, "conn=", "SQLITE_ERROR", "Position"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void rejectsOtherKindsOfMistake(TestDatabase database) throws SQLException {
        for (String sql : List.of(
                "SELECT id FROM pets a, pets b",
                "INSERT INTO pets (id, name) VALUES (1)",
                "SELECT id FROM pets UNION SELECT id, name FROM pets",
                "SELECT id FROM nowhere.pets",
                "SELECT id FROM pets WHERE id :id")) {
            assertThat(describe(database, sql)).as(sql).isInstanceOf(Rejected.class);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "SQLITE", mode = EnumSource.Mode.EXCLUDE)
    void pointsAtASyntaxError(TestDatabase database) throws SQLException {
        String tenPlaceholders = ":a, ".repeat(10);
        Rejected rejected = (Rejected) describe(
                database,
                "SELECT 'é\"?' AS x FROM pets\nWHERE name IN (" + tenPlaceholders
                        + ":b)\n  AND id = 1 oops\nORDER BY id");

        assertThat(rejected.at()).hasToString("q.sql:4:14");
        assertThat(rejected.message()).containsIgnoringCase("syntax").doesNotContain("ORDER BY id", "pets");
    }

    @Test
    void postgresqlPositionsAllowForQuestionMarkOperatorsAndWideCharacters() throws SQLException {
        Rejected rejected = (Rejected) describe(
                TestDatabase.POSTGRESQL, "SELECT '😀??', '{}'::jsonb ? :key, '{}'::jsonb ?| :keys,\n  nam FROM pets");

        assertThat(rejected.at()).hasToString("q.sql:3:3");
        assertThat(rejected.message()).contains("pets.name");
    }

    @ParameterizedTest
    @EnumSource
    void aFailureHidesNothingAndKeepsTheCallersTransaction(TestDatabase database) throws SQLException {
        try (Connection connection = connect(database);
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute(INSERT);
            failThenSucceed(connection, dialect(database));

            assertThat(number(connection, "SELECT count(*) FROM pets")).isOne();
            connection.rollback();
            assertThat(number(connection, "SELECT count(*) FROM pets")).isZero();
        }
    }

    @Test
    void leavesNoTransactionOpenOnAnIdleConnection() throws SQLException {
        try (Connection connection = connect(TestDatabase.POSTGRESQL)) {
            connection.setAutoCommit(false);
            failThenSucceed(connection, Dialect.POSTGRESQL);

            assertThat(connection.getAutoCommit()).isFalse();
            assertThat(connection
                            .unwrap(org.postgresql.core.BaseConnection.class)
                            .getTransactionState())
                    .hasToString("IDLE");
        }
    }

    @Test
    void survivesAnErrorOnWhichThePoolWouldCloseTheConnection() throws SQLException {
        try (Connection connection = connect(TestDatabase.POSTGRESQL)) {
            assertThat(Statements.describe(connection, Dialect.POSTGRESQL, "SELECT count(*) FROM pets FOR UPDATE"))
                    .isInstanceOf(Rejected.class);
            failThenSucceed(connection, Dialect.POSTGRESQL);
        }
    }

    @Test
    void typedNullsSettleWhatPostgresqlCannotInfer() throws SQLException {
        String sql = "SELECT id FROM pets WHERE :id IS NULL OR id = :id";
        try (Connection connection = connect(TestDatabase.POSTGRESQL);
                Describer describer = new Describer(connection, Dialect.POSTGRESQL)) {
            assertThat(Statements.describe(describer, Dialect.POSTGRESQL, sql, NullBinding.NONE))
                    .isInstanceOf(Unverified.class);
            assertThat(Statements.describe(describer, Dialect.POSTGRESQL, sql, nulls(Types.INTEGER)))
                    .isInstanceOf(Described.class);
            assertThat(Statements.describe(describer, Dialect.POSTGRESQL, sql, nulls(Types.BOOLEAN)))
                    .isInstanceOf(Rejected.class);
        }
    }

    @Test
    void doesNotDescribeWhereThePostgresqlDriverWouldExecute() throws SQLException {
        Scratch scratch = scratch(TestDatabase.POSTGRESQL);
        try (Connection connection = direct(scratch, scratch.url(), "preferQueryMode", "simple")) {
            assertThat(Statements.describe(connection, Dialect.POSTGRESQL, INSERT))
                    .isInstanceOf(Unverified.class);
        }
        for (String mode : List.of("extendedForPrepared", "extendedCacheEverything")) {
            try (Connection connection = direct(scratch, scratch.url(), "preferQueryMode", mode)) {
                assertThat(Statements.describe(connection, Dialect.POSTGRESQL, INSERT))
                        .isInstanceOf(Described.class);
                assertThat(number(connection, "SELECT count(*) FROM pets")).isZero();
            }
        }
    }

    @Test
    void checksACallWhereTheDatabaseDoes() throws SQLException {
        scratch(TestDatabase.POSTGRESQL).execute("CREATE PROCEDURE twice(INOUT n int) LANGUAGE sql AS 'SELECT n * 2'");

        assertThat(columns(describe(TestDatabase.POSTGRESQL, "CALL twice(:n)"))).hasSize(1);
        assertThat(describe(TestDatabase.POSTGRESQL, "CALL nope(:n)")).isInstanceOf(Rejected.class);
        assertThat(columns(describe(TestDatabase.H2, "CALL abs(-1)"))).hasSize(1);
        assertThat(describe(TestDatabase.MARIADB, "/* first */ call nope(:n)")).isInstanceOf(Unverified.class);
    }

    @Test
    void whatOnlyMariadbsServerCannotPrepareIsUnverified() throws SQLException {
        for (String sql : List.of(
                "SELECT group_concat(name SEPARATOR :glue) FROM pets WHERE id > :id",
                "SHOW TABLES LIKE :name",
                "PREPARE later FROM 'SELECT 1'")) {
            assertThat(describe(TestDatabase.MARIADB, sql)).as(sql).isInstanceOf(Unverified.class);
        }
    }

    @Test
    void mysqlsDriverChecksChangesAndRunsNoSelect() throws SQLException {
        Scratch scratch = scratch(TestDatabase.MARIADB).execute("CREATE SEQUENCE tickets");
        try (Connection connection =
                direct(scratch, scratch.url().replace("jdbc:mariadb:", "jdbc:mysql:"), "sslMode", "DISABLED")) {
            assertThat(columns(Statements.describe(connection, Dialect.MYSQL, "SELECT NEXTVAL(tickets)")))
                    .hasSize(1);
            assertThat(number(connection, "SELECT NEXTVAL(tickets)")).isOne();
            assertThat(Statements.describe(connection, Dialect.MYSQL, "UPDATE pets SET nope = :x"))
                    .isInstanceOf(Rejected.class);
            assertThat(columns(Statements.describe(connection, Dialect.MYSQL, INSERT + " RETURNING id")))
                    .hasSize(1);
        }
    }

    @Test
    void saysWhichReturningCanBeServedWhereTheDatabaseHasNone() throws SQLException {
        for (String sql : List.of(INSERT + " RETURNING *", "DELETE FROM pets RETURNING id")) {
            assertThat(((Rejected) describe(TestDatabase.H2, sql)).message()).contains("has no RETURNING");
        }
        assertThat(((Rejected) describe(TestDatabase.H2, "INSERT INTO nope VALUES (1) RETURNING id")).message())
                .doesNotContain("RETURNING");
    }

    @Test
    void doesNotPrepareAPragma() throws SQLException {
        try (Connection connection = connect(TestDatabase.SQLITE)) {
            assertThat(Statements.describe(connection, Dialect.SQLITE, "/* on */ pragma foreign_keys = ON"))
                    .isInstanceOf(Unverified.class);
            assertThat(number(connection, "PRAGMA foreign_keys")).isZero();
        }
    }

    @Test
    void anUnknownDriverThatDescribesNothingVerifiesNothing() throws SQLException {
        try (Connection connection = connect(TestDatabase.H2)) {
            assertThat(Statements.describe(connection, Dialect.STANDARD, INSERT))
                    .isInstanceOf(Unverified.class);
            assertThat(columns(Statements.describe(connection, Dialect.STANDARD, "SELECT id FROM pets")))
                    .hasSize(1);
            assertThat(Statements.describe(connection, Dialect.STANDARD, "SELECT nope"))
                    .isInstanceOf(Rejected.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void throwsWhenTheConnectionIsLost(TestDatabase database) throws SQLException {
        Scratch scratch = scratch(database);
        Connection connection =
                direct(scratch, scratch.url(), "user", scratch.pool().getUsername());
        try (Describer describer = new Describer(connection, dialect(database))) {
            connection.close();

            assertThatThrownBy(() -> Statements.describe(describer, dialect(database), INSERT, NullBinding.NONE))
                    .isInstanceOf(SQLException.class);
        }
    }

    private static void failThenSucceed(Connection connection, Dialect dialect) throws SQLException {
        try (Describer describer = new Describer(connection, dialect)) {
            for (int round = 0; round < 2; round++) {
                assertThat(Statements.describe(describer, dialect, "SELECT nope FROM pets", NullBinding.NONE))
                        .isInstanceOf(Rejected.class);
                assertThat(Statements.describe(describer, dialect, "SELECT nick FROM pets", NullBinding.NONE))
                        .isInstanceOf(Described.class);
            }
        }
    }

    private static NullBinding nulls(int type) {
        return statement -> {
            statement.setNull(1, type);
            statement.setNull(2, type);
        };
    }

    private static Description describe(TestDatabase database, String sql) throws SQLException {
        try (Connection connection = connect(database)) {
            return Statements.describe(connection, dialect(database), sql);
        }
    }

    private static List<DescribedColumn> columns(Description description) {
        assertThat(description).isInstanceOf(Described.class);
        return ((Columns.Known) ((Described) description).columns()).columns();
    }

    private static long number(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    private static Connection direct(Scratch scratch, String url, String option, String value) throws SQLException {
        java.util.Properties options = new java.util.Properties();
        options.put("user", scratch.pool().getUsername());
        options.put("password", scratch.pool().getPassword());
        options.put(option, value);
        return DriverManager.getConnection(url, options);
    }

    private static Connection connect(TestDatabase database) throws SQLException {
        return scratch(database).pool().getConnection();
    }

    private static Scratch scratch(TestDatabase database) {
        return DATABASES.computeIfAbsent(
                database,
                each -> each.create()
                        .execute(
                                "CREATE TABLE pets (id INTEGER PRIMARY KEY, name VARCHAR(20) NOT NULL, nick VARCHAR(20))",
                                "CREATE VIEW named AS SELECT name FROM pets"));
    }

    private static Dialect dialect(TestDatabase database) {
        return Dialect.withId(database.name()).orElseThrow();
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
