package io.yeshql.spring.internal.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.FileSystemResource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Queries that are nearly alike must not get each other's reader. */
class SharedReadersTest {
    private static final String NULLS = "SELECT CAST(NULL AS INT) AS value_low, CAST(NULL AS INT) AS value_high";

    record Range(@Nullable Integer low, @Nullable Integer high) {}

    record Span(@Nullable Integer low, @Nullable Integer high) {}

    @NullMarked
    record Box<T extends @Nullable Object>(T value, int id) {}

    @QueryFile
    @NullMarked
    interface Alike {
        @InlineQuery("SELECT 1 AS low, 2 AS high")
        List<Range> range();

        @InlineQuery("SELECT 1 AS high, 2 AS low")
        List<Range> swapped();

        @InlineQuery("SELECT 1 AS low, 2 AS high")
        List<Span> span();

        @InlineQuery(NULLS + ", 1 AS id")
        List<Box<Range>> present();

        @InlineQuery(NULLS + ", 1 AS id")
        List<Box<@Nullable Range>> absent();
    }

    @AutoClose
    private final Scratch database = TestDatabase.H2.create();

    private final QueryFactory factory = new QueryFactory(new NamedParameterJdbcTemplate(database.pool()));

    @Test
    void classesOrdersOfColumnsAndNullableMembersAreKeptApart() {
        Alike queries = factory.bind(Alike.class);

        assertThat(queries.range()).containsExactly(new Range(1, 2));
        assertThat(queries.swapped()).containsExactly(new Range(2, 1));
        assertThat(queries.span()).containsExactly(new Span(1, 2));
        assertThat(queries.present()).containsExactly(new Box<>(new Range(null, null), 1));
        assertThat(queries.absent()).containsExactly(new Box<>(null, 1));
    }

    @Test
    void keysOfMapsStoredTextsAndNullableValuesAreKeptApart(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("alike.sql"), """
                -- @enum Light = ON 'x' | OFF 'y'
                -- @enum Dark = ON 'y' | OFF 'x'

                -- name:ab :: One (a :: Integer, b :: Integer)
                SELECT 1 AS one, 2 AS two;
                -- name:ba :: One (b :: Integer, a :: Integer)
                SELECT 1 AS one, 2 AS two;
                -- name:light :: One Light
                SELECT 'x';
                -- name:dark :: One Dark
                SELECT 'x';
                -- name:lenient :: One Integer?
                SELECT CAST(NULL AS INT);
                -- name:strict :: One Integer
                SELECT CAST(NULL AS INT);
                """);
        Queries queries = factory.load(new FileSystemResource(file));

        assertThat(queries.call("ab", Map.of())).isEqualTo(Map.of("a", 1, "b", 2));
        assertThat(queries.call("ba", Map.of())).isEqualTo(Map.of("b", 1, "a", 2));
        assertThat(queries.call("light", Map.of())).isEqualTo("ON");
        assertThat(queries.call("dark", Map.of())).isEqualTo("OFF");
        assertThat(queries.call("lenient", Map.of())).isNull();
        assertThatThrownBy(() -> queries.call("strict", Map.of())).hasMessageContaining("it is NULL");
    }
}
