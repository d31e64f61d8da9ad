package io.yeshql.build.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.build.internal.database.MarkedLines;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.generate.QueryFolder;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;

/** The tables of {@code inference/shop.sql} on one database, and what a build makes of query files there. */
final class Shop implements AutoCloseable {

    final Dialect dialect;
    final Scratch scratch;
    private final TestDatabase database;
    private final Connection connection;
    Diagnostics diagnostics = new Diagnostics();

    Shop(TestDatabase database) throws IOException, SQLException {
        this.database = database;
        dialect = Dialect.withId(database.name()).orElseThrow();
        scratch = database.create();
        lines("shop.sql").forEach(scratch::execute);
        // Not the pool's, which is closed when the database lacks a feature.
        connection = DriverManager.getConnection(
                scratch.url(), scratch.pool().getUsername(), scratch.pool().getPassword());
    }

    /** Those of a resource that start with this database's initial, without the initials. */
    List<String> lines(String resource) throws IOException {
        return MarkedLines.of("/inference/" + resource, " +", database);
    }

    FileDefinition examine(String text) throws SQLException {
        diagnostics = new Diagnostics();
        FileDefinition file = FileParser.parse("q", new Source("q.sql", text), dialect, diagnostics);
        assertThat(errors()).as(text).isEmpty();
        try (Examiner examiner = new Examiner(connection, dialect, diagnostics)) {
            return examiner.examine(file, true);
        }
    }

    /** The files of a folder, together. */
    List<FileDefinition> examine(Path folder) throws IOException, SQLException {
        diagnostics = new Diagnostics();
        List<FileDefinition> files = new QueryFolder(StandardCharsets.UTF_8, SourceDecoder.DEFAULT_MAX_BYTES, dialect)
                .scan(List.of(folder), diagnostics).stream()
                        .map(QueryFolder.Scanned::definition)
                        .toList();
        assertThat(errors()).isEmpty();
        try (Examiner examiner = new Examiner(connection, dialect, diagnostics)) {
            return examiner.examine(files, file -> true);
        }
    }

    String errors() {
        return diagnostics.errors().stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
    }

    @Override
    public void close() throws SQLException {
        connection.close();
        scratch.close();
    }
}
