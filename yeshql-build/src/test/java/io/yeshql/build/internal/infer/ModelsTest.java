package io.yeshql.build.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.generate.InterfaceSource;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rows from tables and from queries, and the types of columns, across files. */
class ModelsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aTablesRowAndItsColumnTypesReachEveryFileThatUsesThem(TestDatabase database) throws Exception {
        write("model", """
                -- @row CustomerId = (value :: Long)
                -- @column customers.id :: CustomerId
                -- @row Customer = table customers
                -- @row Purchase = table orders
                -- @row Both = (purchase :: Purchase, customer :: Customer?)
                """);
        write("sales", """
                -- @use model

                -- name:both :: [Both]
                SELECT o.*, c.* FROM orders o LEFT JOIN customers c ON c.id = o.customer_id WHERE o.customer_id IN (:ids);
                -- name:nested :: [_]
                WITH w AS (SELECT customer_id AS who, id FROM orders) SELECT w.* FROM w WHERE who = :who AND id > :after;
                -- name:viewed :: [_]
                SELECT customer_id FROM spending;
                -- name:add
                INSERT INTO orders VALUES (:id, :customer, :placed, :note);
                -- name:corrected :: [_]
                -- @column total :: Double
                -- @column note :: String
                SELECT id, note, (SELECT sum(quantity) FROM items) AS total FROM orders GROUP BY id, note;
                -- name:shared :: [Customer]
                WITH w AS (SELECT * FROM customers) SELECT * FROM w;
                """);
        try (Shop shop = new Shop(database)) {
            List<FileDefinition> files = shop.examine(folder);

            assertThat(shop.diagnostics.all()).isEmpty();
            assertThat(row(files.get(0), "Customer"))
                    .isEqualTo(
                            "(id :: CustomerId, name :: String, email :: String?, born :: LocalDate?, active :: Boolean)");
            assertThat(row(files.get(1), "Purchase"))
                    .isEqualTo("(id :: Long, customerId :: CustomerId, placed :: LocalDateTime, note :: String?)");
            assertThat(files.get(1).queries())
                    .extracting(query ->
                            query.result().spelling().replace("Id?", "Id").replace("Long?", "Long")
                                    + query.parameters().stream()
                                            .map(each -> " " + each.headerType().spelling())
                                            .collect(Collectors.joining()))
                    .containsExactly(
                            "[Both] [CustomerId]",
                            "[(who :: CustomerId, id :: Long)] CustomerId Long",
                            "[CustomerId]",
                            "rowcount Integer Long CustomerId LocalDateTime String?",
                            "[(id :: Long, note :: String, total :: Double)]",
                            "[Customer]");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBlankRowTakesTheColumnsOfItsQueriesAndAnyNullOfTheirs(TestDatabase database) throws Exception {
        write(
                "a",
                "-- @row Brief = _\n\n-- name:names :: [Brief]\nSELECT id, name AS label FROM customers WHERE id > :id;");
        write("b", "-- @use a\n\n-- name:notes :: Maybe Brief\nSELECT note AS label, id FROM orders;");
        try (Shop shop = new Shop(database)) {
            assertThat(row(shop.examine(folder).get(0), "Brief")).isEqualTo("(id :: Long, label :: String?)");
            assertThat(shop.diagnostics.all()).isEmpty();

            write("c", "-- @use a\n\n-- name:prices :: [Brief]\nSELECT id, price AS label FROM products;");
            shop.examine(folder);
            assertThat(shop.errors())
                    .contains("c.sql:3:", "return Brief do not agree", "label :: BigDecimal", "a.sql:3");
        }
    }

    @ParameterizedTest
    @EnumSource
    void reportsWhatTheSchemaLacksAndANullForATablesRow(TestDatabase database) throws Exception {
        try (Shop shop = new Shop(database)) {
            shop.examine("""
                    -- @row Gone = table nowhere
                    -- @row Lonely = _
                    -- @column customers.nmae :: Long
                    -- @column nowhere.id :: Long
                    -- @row Customer = table customers

                    -- name:padded :: [Customer]
                    SELECT c.* FROM orders o LEFT JOIN customers c ON c.name = o.note;
                    -- name:stray :: [_]
                    -- @column totl :: Long
                    SELECT count(*) AS total FROM orders;
                    """);

            assertThat(shop.diagnostics.errors())
                    .extracting(error -> error.at().line())
                    .containsExactly(1, 2, 3, 4, 10);
            assertThat(shop.errors())
                    .contains(
                            "@row Gone",
                            "returns it",
                            "no column 'nmae'",
                            "no table or view 'nowhere'",
                            "no column 'totl'");
            assertThat(shop.diagnostics.warnings())
                    .isNotEmpty()
                    .allMatch(warning ->
                            warning.at().line() == 7 && warning.message().contains("NULL"));
        }
    }

    @Test
    void theEnumOfATablesRowIsTheOneThatOtherFilesInfer() throws Exception {
        write("a", "-- @use model\n\n-- name:byMood :: [Pet]\nSELECT * FROM pets WHERE mood = :mood;");
        write("model", "-- @row Pet = table pets");
        try (Shop shop = new Shop(TestDatabase.POSTGRESQL)) {
            shop.scratch.execute("CREATE TYPE mood AS ENUM ('calm')", "CREATE TABLE pets (id int, mood mood)");
            List<FileDefinition> files = shop.examine(folder);

            assertThat(files.get(0).types()).isEmpty();
            assertThat(InterfaceSource.of(files.get(0), "app").text())
                    .contains("import app.ModelQueries.Mood;", "byMood(Mood mood)");
            assertThat(InterfaceSource.of(files.get(1), "app").text()).contains("enum Mood");
        }
    }

    private static String row(FileDefinition file, String name) {
        return file.visibleTypes().stream()
                .filter(type -> type.name().equals(name))
                .map(type -> new Type.Tuple(((Type.Row) type).components()).spelling())
                .collect(Collectors.joining());
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name + ".sql"), text);
    }
}
