package io.yeshql.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the examples of the language's reference. */
class ManualTest {

    private final Map<String, Query> queries = new HashMap<>();
    private Dialect dialect;
    private Connection connection;

    @ParameterizedTest
    @EnumSource
    void theIdiomsWorkWithAndWithoutTheirOptionalParts(TestDatabase database) throws SQLException {
        dialect = Dialect.withId(database.name()).orElseThrow();
        Diagnostics diagnostics = new Diagnostics();
        FileParser.parse("books", new Source("books.sql", Resources.read("manual/books.sql")), dialect, diagnostics)
                .queriesFor(dialect, diagnostics)
                .forEach(query -> queries.put(query.name(), query));
        assertThat(diagnostics.all()).isEmpty();

        try (Scratch scratch = database.create();
                Connection open = scratch.pool().getConnection()) {
            connection = open;
            Body.Script script = (Body.Script) queries.get("createTables").body();
            scratch.execute(script.statements().toArray(String[]::new));
            run("addBook", Map.of("id", 1, "title", "Emma"));
            run("addBook", Map.of("id", 2, "title", "Ulyses"));
            run("editBook", Map.of("id", 1, "title", "Emma"));
            run("editBook", Map.of("id", 1, "published", 1815));
            run("editBook", Map.of("id", 2, "title", "Ulysses", "published", 1922));

            assertThat(run("findBook", Map.of("id", 1))).containsExactly("Emma");
            assertThat(run("searchBooks", Map.of())).containsExactly("2", "1");
            assertThat(run("searchBooks", Map.of("title", "E%"))).containsExactly("1");
            assertThat(run("searchBooks", Map.of("ids", 2))).containsExactly("2");
            assertThat(run("searchBooks", Map.of("title", "E%", "ids", 2))).isEmpty();
            assertThat(run("shelfMarks", Map.of())).containsExactlyInAnyOrder("Emma-1", "Ulysses-2");
        }
    }

    /** The first column of what the query gives, with the parts whose arguments are there. */
    private List<String> run(String name, Map<String, Object> arguments) throws SQLException {
        Query query = queries.get(name);
        RenderedSql sent = RenderedSql.of(query, dialect, new Selection() {
            @Override
            public boolean includes(SqlPart.Conditional conditional) {
                return arguments.containsKey(conditional.test().parameter());
            }

            @Override
            public Expansion expand(SqlPart.Placeholder placeholder) {
                return Selection.everything(query).expand(placeholder);
            }
        });
        List<String> column = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(sent.sql())) {
            int index = 0;
            for (RenderedSql.Use use : sent.uses()) {
                statement.setObject(++index, arguments.get(use.placeholder().parameter()));
            }
            ResultSet rows = statement.execute() ? statement.getResultSet() : null;
            while (rows != null && rows.next()) {
                column.add(rows.getString(1));
            }
        }
        return column;
    }
}
