package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** The first application that a user writes, from its fat jar. */
class ShopIT {
    private static final Path JAR = Builds.consumer("shop/target/shop-1.jar");

    @Test
    void runsOnH2() throws Exception {
        try (Application shop = new Application(Builds.THIS_JDK, "-jar", JAR)) {
            registersAndShowsItsQueries(shop);
        }
    }

    @Test
    void runsOnPostgresql() throws Exception {
        try (Scratch database = TestDatabase.POSTGRESQL.create();
                Application shop = new Application(Builds.THIS_JDK, "-jar", JAR, optionsFor(database))) {
            registersAndShowsItsQueries(shop);
            assertThat(new JdbcTemplate(database.pool()).queryForList("SELECT name FROM users", String.class))
                    .containsExactly("Ada");
        }
    }

    @Test
    void withoutItsTablesItSaysWhichQueriesFailAndDoesNotStart() throws Exception {
        try (Application shop = new Application(Builds.THIS_JDK, "-jar", JAR, "--spring.flyway.enabled=false")) {
            assertThat(shop.outputAtExit(1))
                    .contains("APPLICATION FAILED TO START", "queries/users.sql:3:", "queries/users.sql:8:")
                    .doesNotContain("started on port", "\tat ");
        }
    }

    private static void registersAndShowsItsQueries(Application shop) throws Exception {
        assertThat(shop.json("POST", "/users?name=Ada")).hasToString("{\"id\":1,\"name\":\"Ada\",\"email\":null}");

        JsonNode files = shop.json("GET", "/actuator/yeshql").get("files");
        assertThat(files.size()).isEqualTo(1);
        assertThat(files.at("/0/bean").asString()).isEqualTo("usersQueries");
        assertThat(files.at("/0/resource").asString()).isEqualTo("queries/users.sql");
        assertThat(files.at("/0/doc").asString()).isEqualTo("Accounts of the shop.");
        assertThat(files.at("/0/queries/1/describe").asString())
                .isEqualTo("SELECT id, name, email FROM users WHERE id = ?");
        assertThat(files.at("/0/queries/1/signature").asString()).isEqualTo("Optional<FindUserRow> findUser(int id)");
        assertThat(shop.send("GET", "/actuator/yeshql/nothing", "*/*").statusCode())
                .isEqualTo(404);
    }

    private static String[] optionsFor(Scratch database) {
        return Stream.of(database.bootProperties()).map("--"::concat).toArray(String[]::new);
    }
}
