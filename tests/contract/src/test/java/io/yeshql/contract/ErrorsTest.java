package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.AuthorBean;
import io.yeshql.contract.library.AuthorCard;
import io.yeshql.contract.library.queries.BooksQueries;
import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.library.queries.ResultsQueries;
import io.yeshql.contract.library.queries.ResultsQueries.Work;
import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.TypeMismatchDataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

@EnumSource(TestDatabase.class)
class ErrorsTest extends Contract {
    private static final String SECRET = "s3cret";

    @Autowired
    ResultsQueries results;

    @Autowired
    NotesQueries notes;

    @Autowired
    BooksQueries books;

    @Test
    void aValueThatDoesNotFitNamesTheQueryTheColumnAndBothTypes() {
        jdbc.update("INSERT INTO samples (id, wide, amount, words) VALUES (1, 5000000000, 77.5, ?)", SECRET);
        assertMismatch(results::wideAsInteger, "wideAsInteger", "wide", "Integer: the number is out of range");
        assertMismatch(results::amountAsLong, "amountAsLong", "amount", "Long: its fraction would be dropped");
        assertMismatch(results::wordsAsInteger, "wordsAsInteger", "words", "Integer: it is not a finite number");
        assertMismatch(results::wordsAsMood, "wordsAsMood", "words", "Mood: its text is none of \\[CALM, on-edge]");
        assertMismatch(() -> results.certainCityOf("Borges"), "certainCityOf", "city", "String: it is NULL.*");
    }

    @Test
    void aNullArgumentIsRefusedUnlessItsTypeIsNullable() {
        assertFails(() -> notes.add(null), InvalidDataAccessApiUsageException.class)
                .hasMessage("queries/notes.sql:3: query 'add': :label is null, but its type String is not nullable");
        assertFails(
                        () -> results.neighbours(
                                new Work(true, SECRET, null), new AuthorBean(), new AuthorCard("", "")),
                        InvalidDataAccessApiUsageException.class)
                .hasMessageContaining(":work.author is null");
        assertFails(() -> books.page(null, 1, 0), InvalidDataAccessApiUsageException.class)
                .hasMessageContaining(":sort is null");
    }

    @Test
    void anArgumentThatTheDatabaseWouldChangeIsRefused() {
        assertFails(() -> notes.add(SECRET + '\uD83D'), TypeMismatchDataAccessException.class)
                .hasMessageContainingAll("'add'", ":label", "surrogate");
    }

    @Test
    void aDuplicateKeyStaysItselfInEveryKindOfCall() {
        notes.write(SECRET);
        notes.write("Austen");
        List<ThrowingCallable> calls = List.of(
                () -> notes.add(SECRET),
                () -> notes.write(SECRET),
                () -> notes.writeBatch(List.of("new", SECRET)),
                () -> notes.streamCopies().toList());
        calls.forEach(call -> assertFails(call, DuplicateKeyException.class).hasCauseInstanceOf(SQLException.class));
    }

    @Test
    void otherRefusalsGetSpringsUsualClasses() {
        Queries loose = load("""
                -- name:orphan
                INSERT INTO books VALUES (99, 99, :title, NULL, TRUE);
                -- name:nameless
                INSERT INTO authors (id, city) VALUES (9, :title);
                -- name:lost :: [String]
                SELECT nothing_here FROM books WHERE title = :title;
                """);
        Map<String, String> title = Map.of("title", SECRET);
        assertFails(() -> loose.call("orphan", title), DataIntegrityViolationException.class);
        assertFails(() -> loose.call("nameless", title), DataIntegrityViolationException.class);
        assertFails(() -> loose.call("lost", title), BadSqlGrammarException.class);
    }

    @Test
    void aRecordIsNeverFilledByGuessing() {
        Queries loose = load("""
                -- @row Named = (id :: Long, name :: String)
                -- name:missing :: [Named]
                SELECT id, city FROM authors;
                -- name:twice :: [Named]
                SELECT * FROM authors a JOIN books b ON b.author_id = a.id WHERE 1 = 0;
                """);
        assertFails(() -> loose.call("missing", Map.of()), TypeMismatchDataAccessException.class)
                .hasMessageContaining("Named.name has no column 'name'");
        assertFails(() -> loose.call("twice", Map.of()), TypeMismatchDataAccessException.class)
                .hasMessageContaining("Named.id matches 2 columns");
    }

    @Test
    void anArgumentIsNeverReadAsSql() {
        String text = "'); DROP TABLE notes; -- \\' ? :label";
        notes.add(text);
        assertThat(notes.labels()).containsExactly(text);
    }

    private Queries load(String text) {
        return new QueryFactory(new NamedParameterJdbcTemplate(jdbc))
                .load(new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static void assertMismatch(ThrowingCallable call, String query, String column, String rest) {
        assertFails(call, TypeMismatchDataAccessException.class)
                .hasMessageMatching("queries/results.sql:\\d+: query '" + query + "': column '(?i:" + column
                        + ")' \\([\\w ]+\\) cannot be read as " + rest);
    }

    private static AbstractThrowableAssert<?, ?> assertFails(ThrowingCallable call, Class<?> kind) {
        return assertThatThrownBy(call)
                .isExactlyInstanceOf(kind)
                .hasMessageMatching("(?s)[\\w/]+\\.sql:\\d+: query '\\w+'.*")
                .hasMessageNotContaining(SECRET);
    }
}
