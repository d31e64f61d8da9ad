package io.yeshql.build.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.build.internal.project.Findings;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's steps for renaming a column. Release n comes with migration n. */
class RenameRecipeTest {

    private static final List<String> READS = List.of("name", "name", "full_name", "full_name", "full_name");
    private static final List<String> WRITES =
            List.of("name", "name, full_name", "name, full_name", "full_name", "full_name");

    private final List<String> migrations;

    RenameRecipeTest() throws IOException {
        migrations = List.of(Project.resource("rename/migrations.sql").split("\n\n", -1));
    }

    @Test
    void eachReleaseSurvivesTheNextMigrationAndNoStepCanBeLeftOut(@TempDir Path folder) throws IOException {
        Project today = new Project(folder.resolve("today"));
        List<Path> releases = new ArrayList<>();
        for (int i = 0; i < migrations.size(); i++) {
            today.write("db/migration/" + nameOf(i), migrations.get(i)).write("queries/users.sql", queries(i));
            assertThat(today.build().check().failure()).isEmpty();
            if (i > 0) {
                assertThat(today.check(releases.get(i - 1)))
                        .extracting(Findings::errors, Findings::warnings)
                        .containsOnly(List.of());
            }
            if (i > 1) {
                assertThat(today.check(releases.get(i - 2)).errors())
                        .singleElement()
                        .asString()
                        .contains("Caused by " + nameOf(i));
            }
            releases.add(Files.write(folder.resolve(i + ".jar"), Project.zip(Project.filesIn(today.resources))));
        }
    }

    @Test
    void twoReleasesRunSideBySideAtEachStepAndLoseNoName() throws SQLException {
        List<String> names = new ArrayList<>();
        try (Scratch database = TestDatabase.POSTGRESQL.create();
                Connection connection = database.pool().getConnection();
                Statement statement = connection.createStatement()) {
            for (int i = 0; i < migrations.size(); i++) {
                statement.execute(migrations.get(i));
                for (int writer = Math.max(i - 1, 0); writer <= i; writer++) {
                    names.add("user " + names.size());
                    statement.execute(
                            insert(writer, String.valueOf(names.size()), "'" + names.get(names.size() - 1) + "'"));
                }
                for (int reader = Math.max(i - 1, 0); reader <= i; reader++) {
                    List<String> read = new ArrayList<>();
                    try (ResultSet rows = statement.executeQuery(select(reader))) {
                        while (rows.next()) {
                            read.add(rows.getString(1));
                        }
                    }
                    assertThat(read).isEqualTo(names);
                }
            }
        }
    }

    private String nameOf(int migration) {
        return migrations.get(migration).lines().findFirst().orElseThrow().substring("-- ".length());
    }

    private static String queries(int release) {
        return "-- name:names :: [String]\n" + select(release) + ";\n\n-- name:add :: ()\n-- :id :: Integer\n"
                + insert(release, ":id", ":name") + ";\n";
    }

    private static String select(int release) {
        return "SELECT " + READS.get(release) + " FROM users ORDER BY id";
    }

    private static String insert(int release, String id, String name) {
        String columns = WRITES.get(release);
        return "INSERT INTO users (id, " + columns + ") VALUES (" + id + ", " + name
                + (columns.contains(",") ? ", " + name : "") + ")";
    }
}
