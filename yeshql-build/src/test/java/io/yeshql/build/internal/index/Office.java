package io.yeshql.build.internal.index;

import io.yeshql.build.internal.database.ExistingDatabase;
import io.yeshql.build.internal.database.MarkedLines;
import io.yeshql.build.internal.database.NoDownloads;
import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The tables of {@code indexes/schema.txt} on one database. */
final class Office implements AutoCloseable {

    final List<String> log = new ArrayList<>();
    final Connection connection;

    private final Dialect dialect;
    private final Scratch scratch;
    private final TestDatabase database;

    Office(TestDatabase database) throws IOException, SQLException {
        this.database = database;
        dialect = Dialect.withId(database.name()).orElseThrow();
        scratch = database.create();
        scratch.execute(lines("schema.txt").toArray(String[]::new));
        connection = DriverManager.getConnection(
                scratch.url(), scratch.pool().getUsername(), scratch.pool().getPassword());
    }

    /** Those of a resource that start with this database's initial, without the initials. */
    List<String> lines(String resource) throws IOException {
        return MarkedLines.of("/indexes/" + resource, "[ |]+", database);
    }

    /** Stands for a database that the check may make indexes in. */
    SchemaSource asScratch() {
        return new ScratchDatabase(dialect, null, ServerOptions.USUAL, new NoDownloads());
    }

    SchemaSource asExisting() {
        return new ExistingDatabase(scratch.url(), null, null, new NoDownloads());
    }

    /** What is reported of files with these texts, which are called 0.sql, 1.sql and so on. */
    List<Diagnostic> check(IndexCheck check, SchemaSource source, List<String> texts) throws SQLException {
        Diagnostics parsing = new Diagnostics();
        List<FileDefinition> files = IntStream.range(0, texts.size())
                .mapToObj(i -> FileParser.parse("q", new Source(i + ".sql", texts.get(i)), dialect, parsing))
                .toList();
        parsing.throwIfErrors();
        Diagnostics diagnostics = new Diagnostics();
        check.run(files, source, connection, dialect, diagnostics, log::add);
        return diagnostics.all();
    }

    /** The names of all indexes of the tables that the cases suggest most for. */
    List<String> indexes() throws SQLException {
        List<String> names = new ArrayList<>();
        Indexing indexing = Vendor.of(dialect).indexing().apply(connection);
        for (String table : List.of("users", "teams", "orders", "notes", "seeded", "jobs")) {
            names.addAll(indexing.indexesOf(new StoredTable("", dialect.syntax().folded(table, false), "")));
        }
        return names;
    }

    void execute(String... statements) {
        scratch.execute(statements);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
        scratch.close();
    }
}
