package io.yeshql.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.QueryParser;
import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each driver scans the SQL again, and each database lexes it a third time. All three have to agree. */
class RealDatabasesTest {

    private static final Map<String, Object> ARGUMENTS = Map.of("s", "x", "t", "y", "n", 12, "m", 5);

    @ParameterizedTest
    @EnumSource
    void driverAndDatabaseSeeThePlaceholdersThatWeSee(TestDatabase database) throws SQLException {
        Dialect dialect = Dialect.withId(database.name()).orElseThrow();
        List<Query> queries = new ArrayList<>(parse("lexing/all.sql", dialect));
        queries.addAll(parse("lexing/" + (database.isMysqlFamily() ? "mariadb" : dialect.id()) + ".sql", dialect));
        // MySQL's driver takes that backslash for an escape, which the server does not.
        queries.removeIf(query -> database == TestDatabase.MYSQL && query.name().equals("backslashInBackticks"));
        List<String> wrong = new ArrayList<>();
        try (Scratch scratch = database.create();
                Connection connection = scratch.pool().getConnection()) {
            for (Query query : queries) {
                RenderedSql sent = RenderedSql.of(query, dialect, Selection.everything(query));
                List<Object> values = sent.uses().stream()
                        .map(use -> ARGUMENTS.get(use.placeholder().parameter()))
                        .toList();
                String actual = run(connection, sent.sql(), values);
                if (!query.doc().equals(actual)) {
                    wrong.add(query.name() + " gave " + actual + " for " + query.describe());
                }
            }
        }
        assertThat(queries).hasSizeGreaterThan(20);
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void generatedCommentsAndStringsHideNoPlaceholderAndAddNone(TestDatabase database) throws SQLException {
        Dialect dialect = Dialect.withId(database.name()).orElseThrow();
        AwkwardSql awkward = new AwkwardSql(dialect, new Random(1));
        List<String> wrong = new ArrayList<>();
        try (Scratch scratch = database.create();
                Connection connection = scratch.pool().getConnection()) {
            for (int i = 0; i < 1000; i++) {
                AwkwardSql.Case each = awkward.next();
                String sent =
                        QueryParser.parse("q", each.sql(), dialect.id()).get(0).describe();
                String actual = run(connection, sent, List.of(12, 5, 1, "x"));
                if (!each.gives().equals(actual)) {
                    wrong.add(each + " gave " + actual);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void scriptsAreSplitWithTheirBodiesWhole(TestDatabase database) throws SQLException {
        Dialect dialect = Dialect.withId(database.name()).orElseThrow();
        Body.Script script = (Body.Script)
                parse("scripts/" + dialect.id() + ".sql", dialect).get(0).body();
        // Three of the drivers would run several statements at once, which would hide a missed split.
        assertThat(script.statements())
                .hasSize(Map.of("postgresql", 11, "mariadb", 10, "mysql", 9, "h2", 5, "sqlite", 8)
                        .get(dialect.id()));
        List<String> notes = new ArrayList<>();
        try (Scratch scratch = database.create();
                Connection connection = scratch.pool().getConnection();
                Statement statement = connection.createStatement()) {
            for (String sql : script.statements()) {
                statement.execute(sql);
            }
            ResultSet rows = statement.executeQuery("SELECT note FROM log ORDER BY note");
            while (rows.next()) {
                notes.add(rows.getString(1));
            }
        }
        assertThat(notes).containsExactly("a;", "b", "c");
    }

    private static List<Query> parse(String path, Dialect dialect) {
        Diagnostics diagnostics = new Diagnostics();
        List<Query> queries = FileParser.parse("test", new Source(path, Resources.read(path)), dialect, diagnostics)
                .queries();
        diagnostics.throwIfErrors();
        return queries;
    }

    private static String run(Connection connection, String sql, List<Object> values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            int index = 0;
            for (Object value : values) {
                statement.setObject(++index, value);
            }
            ResultSet rows = statement.executeQuery();
            return rows.next() ? rows.getString(1) : "no row";
        } catch (SQLException e) {
            return e.getMessage();
        }
    }
}
