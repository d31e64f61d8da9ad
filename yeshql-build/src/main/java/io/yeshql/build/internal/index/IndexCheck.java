package io.yeshql.build.internal.index;

import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a build does about a query that no index can serve. */
public enum IndexCheck {
    WARN,
    FAIL,
    OFF;

    /** The one that the option {@code indexes} names. */
    public static IndexCheck named(String name) {
        return Stream.of(values())
                .filter(each -> each.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new SetupException(
                        words -> words.option("indexes") + " takes warn, fail or off, not '" + name + "'."));
    }

    /**
     * Reports the queries of files that have no errors. The database is left as it was.
     *
     * @param connection to the source, in auto-commit mode
     */
    public void run(
            List<FileDefinition> files,
            SchemaSource source,
            Connection connection,
            Dialect dialect,
            Diagnostics diagnostics,
            Consumer<String> log)
            throws SQLException {
        if (this == OFF) {
            return;
        }
        Function<Connection, Indexing> indexing = Vendor.of(dialect).indexing();
        if (indexing == null) {
            log.accept("Whether indexes serve the queries cannot be told on this database");
            return;
        }
        try (Describer describer = new Describer(connection, dialect)) {
            IndexReview review = new IndexReview(
                    connection,
                    new Relations(connection, dialect, describer),
                    indexing.apply(connection),
                    source instanceof ScratchDatabase);
            for (Query query : candidates(files, dialect)) {
                for (IndexReview.Finding scan : review.of(query)) {
                    diagnostics.add(new Diagnostic(
                            this == FAIL ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                            scan.at(),
                            scan.message()));
                }
            }
            review.untold.forEach(log);
        } catch (SQLException | RuntimeException | LinkageError | StackOverflowError e) {
            // Nobody has asked for a check that only warns, so it must not cost them their build.
            if (this == FAIL) {
                throw e;
            }
            log.accept("The search for missing indexes stopped early, at "
                    + e.getClass().getSimpleName() + ". Set the option 'indexes' to 'fail' to see why");
        }
    }

    /** A file with a template belongs to another data source. */
    private static List<Query> candidates(List<FileDefinition> files, Dialect dialect) {
        return files.stream()
                .filter(file -> file.template() == null)
                .flatMap(file -> file.queriesFor(dialect, new Diagnostics()).stream())
                .filter(query -> query.isChecked() && !query.options().scan())
                .toList();
    }
}
