package io.yeshql.spring.internal.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** A child's first number is read without a box, where the driver gives 0 for NULL too. */
class FlatReaderTest {
    private static final String TABLE = "CREATE TABLE parts (seen INT, small INT, big BIGINT, note VARCHAR(9))";
    private static final String REST = " AS children_id, note AS children_note, 1 AS id FROM parts ORDER BY seen";

    record Small(int id, @Nullable String note) {}

    record Big(@Nullable Long id, @Nullable String note) {}

    record Parent<T>(int id, List<T> children) {}

    @QueryFile
    interface Parts {
        @InlineQuery("SELECT small" + REST)
        Parent<Small> small();

        @InlineQuery("SELECT big" + REST)
        Parent<Small> narrowed();

        @InlineQuery("SELECT big" + REST)
        Parent<Big> big();

        @InlineQuery("SELECT small" + REST)
        Parent<Big> widened();
    }

    @ParameterizedTest
    @EnumSource
    void aChildIsAbsentOnlyWhenAllItsColumnsAreNull(TestDatabase kind) {
        try (Scratch database = kind.create()) {
            database.execute(
                    TABLE, "INSERT INTO parts VALUES (1, 0, 0, NULL), (2, NULL, NULL, NULL), (3, -7, -7, 'a')");
            Parts parts = new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Parts.class);

            assertThat(parts.small().children()).containsExactly(new Small(0, null), new Small(-7, "a"));
            assertThat(parts.narrowed()).isEqualTo(parts.small());

            database.execute("INSERT INTO parts VALUES (4, NULL, NULL, 'b')");
            assertThat(parts.big().children())
                    .containsExactly(new Big(0L, null), new Big(-7L, "a"), new Big(null, "b"));
            assertThat(parts.widened()).isEqualTo(parts.big());
            assertThatThrownBy(parts::small).hasMessageContaining("it is NULL");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFirstNumberThatDoesNotFitIsRefused(TestDatabase kind) {
        try (Scratch database = kind.create()) {
            database.execute(TABLE, "INSERT INTO parts VALUES (1, 1, 5000000000, 'a')");
            Parts parts = new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Parts.class);

            assertThat(parts.big().children()).containsExactly(new Big(5_000_000_000L, "a"));
            assertThatThrownBy(parts::narrowed).hasMessageContaining("range");
        }
    }
}
