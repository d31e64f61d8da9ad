package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.QueryFileException;
import io.yeshql.contract.library.queries.BooksQueries.Book;
import io.yeshql.internal.signature.StoredAsJson;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

@EnumSource(TestDatabase.class)
class ModelsTest extends Contract {

    @QueryFile
    interface Inline {

        record Title(long id, String title) {}

        /** As a build generates it for a table with a column that is declared as JSON. */
        record Tagged(long id, @StoredAsJson List<String> tags) {}

        record Key(long id, String title) {}

        @InlineQuery("-- :: One Title\nSELECT id, title FROM books WHERE id = 10")
        Title nested();

        @InlineQuery("-- @use books\n-- :: One Book\nSELECT -- @include columns\nFROM books WHERE id = 10")
        Book books();

        @InlineQuery("-- @row T = table tagged\n-- :: One T\nSELECT '[\"a\"]' AS tags, id FROM books WHERE id = 10")
        Tagged open();

        @InlineQuery("-- :: [_]\nSELECT id, '[\"b\"]' AS tags FROM books WHERE id = 10")
        List<Tagged> inferred();

        @InlineQuery("-- @row K = _\n-- :: [Long]\n-- :keys :: [K]\nSELECT id FROM books WHERE (id, title) IN (:keys)")
        List<Long> among(List<Key> keys);
    }

    private QueryFactory factory() {
        return new QueryFactory(new NamedParameterJdbcTemplate(jdbc));
    }

    @Test
    void anInlineQueryNamesRecordsOfItsInterfaceAndOfAFile() {
        Inline queries = factory().bind(Inline.class);

        assertThat(queries.nested()).isEqualTo(new Inline.Title(10, "Emma"));
        assertThat(queries.books()).isEqualTo(new Book(10, "Emma", 1815));
    }

    @Test
    void theCompiledRecordStandsInForWhatABuildInferred() {
        Inline queries = factory().bind(Inline.class);

        assertThat(queries.open()).isEqualTo(new Inline.Tagged(10, List.of("a")));
        assertThat(queries.inferred()).containsExactly(new Inline.Tagged(10, List.of("b")));
        assertThat(queries.among(List.of(new Inline.Key(10, "Emma"), new Inline.Key(11, "Emma"))))
                .containsExactly(10L);
    }

    @Test
    void aFileGivenByHandUsesTheFilesBesideIt(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("model.sql"), "-- @row Key = (id :: Long)\n-- @row Open = table books");
        Path file = Files.writeString(
                folder.resolve("q.sql"), "-- @use model\n-- :: One Key\nSELECT min(id) AS id FROM books");

        Object row = factory().load(new FileSystemResource(file)).call("q", Map.of());
        assertThat(row).isEqualTo(Map.of("id", 10L));

        Files.writeString(file, "-- @use model\n-- :: [Open]\nSELECT * FROM books");
        assertThatThrownBy(() -> factory().load(new FileSystemResource(file)))
                .isExactlyInstanceOf(QueryFileException.class)
                .hasMessageContainingAll("model.sql:2", "yeshql-maven-plugin");
    }

    @Test
    void anAtSignBeforeANameIsRefusedOnlyWhereItIsAnOperator() {
        byte[] text =
                "-- name:q :: One Long\nSELECT count(*) FROM books WHERE id = @id".getBytes(StandardCharsets.UTF_8);
        if (database == TestDatabase.POSTGRESQL) {
            assertThatThrownBy(() -> factory().load(new ByteArrayResource(text)))
                    .hasMessageContaining("write ':id'");
        } else if (database == TestDatabase.SQLITE) {
            assertThatThrownBy(() -> factory().load(new ByteArrayResource(text)))
                    .hasMessageContaining("placeholder of its own");
        } else {
            Object count = factory().load(new ByteArrayResource(text)).call("q", Map.of());
            assertThat(count).isEqualTo(0L);
        }
    }
}
