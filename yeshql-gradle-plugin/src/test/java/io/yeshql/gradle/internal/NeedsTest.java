package io.yeshql.gradle.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.Hosting;
import io.yeshql.build.internal.database.Schema;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.gradle.internal.fork.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NeedsTest implements Downloads {
    private final List<Jar> asked = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("io.yeshql.build.internal.dialect.Vendor#scratchIds")
    void foretellsWhatADatabaseAsksFor(String id) {
        var hosting = (Hosting.Scratching) Vendor.of(ScratchDatabase.engine(id)).hosting();
        hosting.driver()
                .ifPresentOrElse(
                        driver -> {
                            jar(driver.artifact(), driver.version(this));
                            assertThat(foretold(Map.of("url", driver.prefix() + "shop"), false))
                                    .isEqualTo(asked);
                        },
                        () -> hosting.server(new ServerOptions("17.1.0", null, null), this));
        assertThat(foretold(Map.of("database", id, "postgresqlVersion", "17.1.0"), false))
                .isNotEmpty()
                .isEqualTo(asked);
    }

    @Test
    void foretellsTheLiquibaseOfAChangelog() throws IOException {
        Files.createFile(Files.createDirectories(folder.resolve("db/changelog")).resolve("db.changelog-master.yaml"));
        var dialect = ScratchDatabase.engine("h2");
        Schema schema = Schema.of(List.of(), List.of(folder), dialect, Map.of());

        assertThat(new ScratchDatabase(dialect, schema, ServerOptions.USUAL, this).settings())
                .anyMatch(setting -> setting.endsWith(Needs.LIQUIBASE.version()));
        assertThat(foretold(Map.of("database", "h2"), Needs.showChangelog(List.of(folder.toFile()), Set.of())))
                .contains(Needs.LIQUIBASE);
    }

    @Test
    void theProjectsOwnVersionsComeFirst() {
        assertThat(Needs.jars(Map.of("database", "h2"), false, artifact -> Optional.of("7")))
                .containsExactly(new Jar("com.h2database:h2", "7"), new Jar(Needs.LIQUIBASE.artifact(), "7", false));
    }

    private List<Jar> foretold(Map<String, String> options, boolean changelog) {
        return Needs.jars(options, changelog, this::projectVersion);
    }

    @Override
    public Path jar(String artifact, String version) {
        asked.add(new Jar(artifact, version));
        return folder;
    }

    @Override
    public List<Path> jarWithDependencies(String artifact, String version) {
        asked.add(new Jar(artifact, version, false));
        return List.of();
    }

    @Override
    public Optional<String> projectVersion(String artifact) {
        return Optional.empty();
    }

    @Override
    public Path cache() {
        return folder;
    }
}
