package io.yeshql.build.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.build.internal.archive.ReleaseFiles;
import io.yeshql.build.internal.database.MarkedLines;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The table in {@code released/changes.txt}. All changes share one release and one database. */
class SchemaChangesTest {

    private final List<String> was = new ArrayList<>();
    private final List<String> now = new ArrayList<>();
    private final StringBuilder queries = new StringBuilder("-- @enum Status = NEW | PAID\n");
    private final StringBuilder methods = new StringBuilder();
    private final Map<String, Case> cases = new LinkedHashMap<>();

    private record Case(String title, String query, String error) {}

    @ParameterizedTest
    @EnumSource
    void aChangeBreaksExactlyTheQueriesThatTheTableSays(TestDatabase database, @TempDir Path folder) throws Exception {
        read(MarkedLines.initialOf(database));
        Dialect dialect = Dialect.withId(database.name()).orElseThrow();
        try (Scratch scratch = database.create().execute(was.toArray(String[]::new))) {
            Project project = new Project(folder)
                    .write("queries/all.sql", queries.toString())
                    .write(
                            "Handwritten.java",
                            Project.resource("Handwritten.txt").replace("// METHODS", methods))
                    .write("ColumnCodec.java", "package io.yeshql.spring; public interface ColumnCodec<T> {}");
            project.use(scratch);
            Diagnostics unread = new Diagnostics();
            List<ReleasedQuery> released;
            try (ReleaseFiles files = ReleaseFiles.open(project.release())) {
                released = new ReleasedQueries(files, Set.of("queries/"), StandardCharsets.UTF_8).read(dialect, unread);
            }
            assertThat(unread.all()).extracting(Diagnostic::render).isEmpty();

            var before = survey(scratch, dialect, released);
            var after = survey(scratch.execute(now.toArray(String[]::new)), dialect, released);

            SoftAssertions all = new SoftAssertions();
            cases.forEach((name, expected) -> compare(all, name, expected, before, after));
            all.assertAll();
            // Those that fill themselves have to do so in fact.
            cases.values().stream()
                    .filter(each -> each.title().endsWith("fill themselves"))
                    .forEach(each ->
                            scratch.execute(each.query().substring(each.query().indexOf("INSERT"))));
        }
    }

    private static void compare(
            SoftAssertions all,
            String name,
            Case expected,
            Map<ReleasedQuery, Map<String, Hazard>> before,
            Map<ReleasedQuery, Map<String, Hazard>> after) {
        Set<String> errors = new TreeSet<>();
        after.forEach((query, hazards) -> {
            if (query.query.name().equals(name)) {
                all.assertThat(before.get(query).values())
                        .as("without its own schema, a working release: %s", expected)
                        .noneMatch(hazard -> hazard.weight() == Hazard.Weight.CERTAIN);
                hazards.values().stream()
                        .filter(hazard -> hazard.isNewSince(before.get(query)))
                        .forEach(hazard -> errors.add(
                                hazard.predicate().lines().findFirst().orElseThrow()));
            }
        });
        String error = expected.error().toLowerCase(Locale.ROOT);
        all.assertThat(errors)
                .as("%s", expected)
                .hasSize(error.isEmpty() ? 0 : 1)
                .allMatch(found -> found.toLowerCase(Locale.ROOT).contains(error));
    }

    private static Map<ReleasedQuery, Map<String, Hazard>> survey(
            Scratch scratch, Dialect dialect, List<ReleasedQuery> queries) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        scratch.url(),
                        scratch.pool().getUsername(),
                        scratch.pool().getPassword());
                Survey survey = new Survey(connection, dialect)) {
            return survey.of(queries);
        }
    }

    private void read(String initial) throws IOException {
        String[] blocks = Project.resource("changes.txt").split("\n\n", -1);
        for (int i = 1; i < blocks.length; i++) {
            String table = "t" + i;
            List<String> lines = blocks[i].replace("$", table).lines().toList();
            if (lines.get(0).split(" ", 2)[0].contains(initial)) {
                lines.stream()
                        .skip(1)
                        .forEach(line -> add(lines.get(0), table, line.substring(0, 5), line.substring(5)));
            }
        }
        assertThat(cases).hasSizeGreaterThan(70);
    }

    private void add(String title, String table, String kind, String text) {
        String create = text.startsWith("(")
                ? "CREATE TABLE " + table + " " + text.replace("(ID", "(id INT NOT NULL PRIMARY KEY")
                : text;
        String[] parts = text.split(" => ", 2);
        String name = "q" + cases.size();
        switch (kind.strip()) {
            case "was" -> was.add(create);
            case "now" -> now.addAll(text.startsWith("(") ? List.of("DROP TABLE " + table, create) : List.of(text));
            case "sql" -> queries.append("\n-- name:" + name + " :: " + parts[0].replace(" | ", "\n") + "\n;\n");
            case "java" -> methods.append(parts[0].replace("#", name)).append('\n');
            default -> throw new IllegalArgumentException(kind + text);
        }
        if (kind.startsWith("sql") || kind.startsWith("java")) {
            cases.put(name, new Case(title, parts[0], parts.length > 1 ? parts[1] : ""));
        }
    }
}
