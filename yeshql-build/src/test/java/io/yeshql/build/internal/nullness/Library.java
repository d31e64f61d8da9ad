package io.yeshql.build.internal.nullness;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.NullBinding;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.BitSet;
import java.util.Optional;

/** A small database with a row for every way that a NULL can appear, and what is proved of a statement on it. */
final class Library implements AutoCloseable {

    private static final String[] COMMON = {
        "CREATE TABLE authors (id INTEGER PRIMARY KEY, name VARCHAR(20) NOT NULL, born INTEGER)",
        "CREATE TABLE books (id INTEGER PRIMARY KEY, author_id INTEGER NOT NULL, title VARCHAR(20) NOT NULL)",
        "CREATE TABLE reviews (id INTEGER PRIMARY KEY, book_id INTEGER NOT NULL, stars INTEGER NOT NULL)",
        "CREATE TABLE nothing_yet (id INTEGER PRIMARY KEY, name VARCHAR(20) NOT NULL)",
        "CREATE VIEW rated AS SELECT b.id, r.stars FROM books b LEFT JOIN reviews r ON r.book_id = b.id",
        "CREATE VIEW titles AS SELECT id, title FROM books",
        "INSERT INTO authors VALUES (1, 'Ann', 1950), (2, 'Bob', NULL)",
        "INSERT INTO books VALUES (1, 1, 'Read'), (2, 1, 'Unread'), (3, 9, 'Orphan')",
        "INSERT INTO reviews VALUES (1, 1, 5), (7, 9, 2)"
    };

    private static final String[] POSTGRESQL = {
        "CREATE TABLE events (id int NOT NULL, note text) PARTITION BY RANGE (id)",
        "CREATE TABLE early PARTITION OF events (note NOT NULL) FOR VALUES FROM (0) TO (10)",
        "CREATE TABLE late PARTITION OF events FOR VALUES FROM (10) TO (20)",
        "INSERT INTO events VALUES (1, 'a'), (11, NULL)",
        "CREATE TABLE parent (id int NOT NULL)",
        "CREATE TABLE odd (doc jsonb NOT NULL, span int4range NOT NULL, \"true\" int)",
        "INSERT INTO odd VALUES ('{}', 'empty', NULL)",
        "CREATE SCHEMA other",
        "CREATE TABLE other.reviews (stars int)",
        "INSERT INTO other.reviews VALUES (NULL)",
        "CREATE FUNCTION stars_of() RETURNS TABLE (stars int) LANGUAGE sql STABLE AS 'SELECT stars FROM rated'",
        "CREATE TABLE later (note text) PARTITION BY LIST (note)"
    };

    private static final String[] SQLITE = {
        "CREATE TABLE tags (tag TEXT PRIMARY KEY)", "INSERT INTO tags VALUES (NULL)",
        "CREATE TABLE odd (id INTEGER PRIMARY KEY DESC)", "INSERT INTO odd VALUES (NULL)"
    };

    final Scratch scratch;
    private final Dialect dialect;
    private final Connection connection;
    private final Nullability nullability;

    Library(TestDatabase database) {
        scratch = database.create().execute(COMMON);
        scratch.execute(
                database == TestDatabase.POSTGRESQL
                        ? POSTGRESQL
                        : database == TestDatabase.SQLITE ? SQLITE : new String[0]);
        dialect = Dialect.withId(database.name()).orElseThrow();
        try {
            // Not the pool's, which is closed when the database lacks a feature.
            connection = DriverManager.getConnection(
                    scratch.url(), scratch.pool().getUsername(), scratch.pool().getPassword());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        nullability = new Nullability(connection, dialect);
    }

    /** The columns proved non-null; empty if the database does not take the statement. */
    Optional<BitSet> proved(String sql) throws SQLException {
        Query query = parse(sql);
        RenderedSql rendered = RenderedSql.of(query, dialect, Selection.everything(query));
        try (Describer describer = new Describer(connection, dialect)) {
            return describer.describe(query, rendered, NullBinding.NONE) instanceof Description.Described described
                            && described.columns() instanceof Columns.Known known
                    ? Optional.of(nullability.nonNull(rendered.sql(), known.columns(), described.parameters(), true))
                    : Optional.empty();
        }
    }

    /** The columns in which running the statement, with 11 for every parameter, gives a NULL. It is rolled back. */
    BitSet nulls(String sql) throws SQLException {
        BitSet nulls = new BitSet();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql.replace(":n", "11"))) {
            while (rows.next()) {
                for (int i = 0; i < rows.getMetaData().getColumnCount(); i++) {
                    nulls.set(i, nulls.get(i) || rows.getObject(i + 1) == null);
                }
            }
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
        return nulls;
    }

    private Query parse(String sql) {
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file =
                FileParser.parse("q", new Source("q.sql", "-- name:q :: [_]\n" + sql), dialect, diagnostics);
        assertThat(diagnostics.errors()).isEmpty();
        return file.queries().get(0);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
        scratch.close();
    }
}
