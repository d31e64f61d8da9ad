package io.yeshql.spring.arguments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

class RangesAndVectorsTest {
    @Test
    void anElementIsFoundInARangeOfItsKind() {
        try (Scratch database = TestDatabase.POSTGRESQL
                .create()
                .execute(
                        "CREATE DOMAIN stay AS tstzrange",
                        "CREATE TABLE t (id int, during stay, local tsrange, days daterange, n int4range, big int8multirange, price numrange)",
                        "INSERT INTO t VALUES (1, '[2024-11-03 06:00Z, 2024-11-03 07:00Z)', '[2024-11-03 06:00, 2024-11-03 07:00)', '[2024-11-03, 2024-11-04)', '[1, 9)', '{[1, 9)}', '[1, 9)')",
                        "INSERT INTO t VALUES (2, 'empty', 'empty', 'empty', 'empty', '{}', 'empty')")) {
            Instant at = Instant.parse("2024-11-03T06:30:00Z");
            Map<String, Object> elements = Map.of(
                    "Instant during",
                    at,
                    "Instant local",
                    at,
                    "OffsetDateTime during",
                    at.atOffset(ZoneOffset.ofHours(9)),
                    "LocalDateTime local",
                    LocalDateTime.parse("2024-11-03T06:30"),
                    "LocalDate days",
                    LocalDate.parse("2024-11-03"),
                    "Long n",
                    5L,
                    "Integer big",
                    5,
                    "Integer price",
                    5,
                    "Double price",
                    8.5,
                    "String n",
                    "[2,3]");
            elements.forEach((key, value) -> {
                String type = key.split(" ")[0];
                for (String condition : List.of("# @> :v", ":v <@ t.#", "(:v IS NULL OR # @> (:v))")) {
                    assertThat(Sql.where(database.pool(), type, condition.replace("#", key.split(" ")[1]), value))
                            .as("%s in %s", key, condition)
                            .isEqualTo(List.of(1));
                }
            });
            assertThat(Sql.where(
                            database.pool(),
                            "Instant?",
                            "tstzrange(lower(during), NULL) @> coalesce(:v, now()) AND id = 1",
                            at))
                    .isEqualTo(List.of(1));
            assertThatThrownBy(() -> Sql.where(database.pool(), "BigDecimal", "n @> :v", new BigDecimal("8.7")))
                    .isInstanceOf(DataAccessException.class);
        }
    }

    @QueryFile
    interface Embeddings {
        @InlineQuery("INSERT INTO t VALUES (:id, :v)")
        void add(int id, float[] v);

        @InlineQuery("SELECT id FROM t ORDER BY embedding <-> :v")
        List<Integer> nearest(float[] v);

        @InlineQuery("SELECT embedding FROM t WHERE id = :id")
        float[] embedding(int id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "halfvec"})
    void aListOfNumbersIsAVector(String type) {
        try (Scratch database = TestDatabase.pgvector().execute("CREATE TABLE t (id int, embedding " + type + "(2))")) {
            Embeddings embeddings =
                    new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Embeddings.class);
            embeddings.add(1, new float[] {1, 0});
            embeddings.add(2, new float[] {0.25f, -1.5f});
            assertThat(embeddings.nearest(new float[] {1e-5f, -1})).containsExactly(2, 1);
            assertThat(embeddings.embedding(2)).containsExactly(0.25f, -1.5f);
            assertThat(new Sql(database.pool(), "One [Float]", "SELECT embedding FROM t WHERE id = 1").call(Map.of()))
                    .isEqualTo(List.of(1f, 0f));
            for (String condition : List.of(
                    "embedding <-> :v < 0.5",
                    ":v <=> embedding < 0.5",
                    "l2_distance(embedding, :v) < 0.5",
                    "embedding = :v",
                    "embedding = :v::" + type)) {
                assertThat(Sql.where(database.pool(), "[Float]", condition, List.of(1f, 0f)))
                        .as(condition)
                        .isEqualTo(List.of(1));
                assertThat(Sql.where(database.pool(), "String", condition, "[1,0]"))
                        .as(condition)
                        .isEqualTo(List.of(1));
            }
        }
    }
}
