package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.contract.library.queries.RunsQueries;
import io.yeshql.contract.library.queries.RunsQueries.Author;
import io.yeshql.contract.library.queries.RunsQueries.Award;
import io.yeshql.contract.library.queries.RunsQueries.Nominee;
import io.yeshql.contract.library.queries.RunsQueries.Output;
import io.yeshql.contract.library.queries.RunsQueries.Prize;
import io.yeshql.contract.library.queries.RunsQueries.Titles;
import io.yeshql.contract.library.queries.RunsQueries.Winner;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

@EnumSource(TestDatabase.class)
class RunsTest extends Contract {
    private static final String JOIN = " FROM authors a LEFT JOIN awards w ON w.author_id = a.id ORDER BY a.id, w.id";
    private static final Author AUSTEN = new Author(1, "Austen", "Bath");
    private static final Author BORGES = new Author(2, "Borges", null);
    private static final Author CALVINO = new Author(3, "Calvino", "Turin");
    private static final Award CERVANTES = new Award(1, 2, "Cervantes");
    private static final Award FORMENTOR = new Award(2, 2, "Formentor");
    private static final Award FELTRINELLI = new Award(3, 3, "Feltrinelli");

    record AuthorId(long id) {}

    record Typed(AuthorId author, String name) {}

    record Both(long id, String name, Optional<Long> id2) {}

    record Named(long id, String name) {}

    record Profile(long id, Optional<String> city, Optional<Award> award) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Ids(long[] ids) {}

    record Winners(Set<AuthorId> winners) {}

    @QueryFile
    interface ByHand {
        @InlineQuery("SELECT a.id, a.name, w.id" + JOIN)
        List<Both> both();

        @InlineQuery("SELECT a.id, a.name, w.id" + JOIN)
        List<Named> repeated();

        @InlineQuery("SELECT id, name FROM awards")
        List<Typed> typedIdWithoutColumn();

        @InlineQuery("SELECT a.*, w.*" + JOIN)
        List<Profile> profiles();

        @InlineQuery("SELECT a.*, w.*, w.*" + JOIN)
        List<Nominee> ambiguous();

        @InlineQuery("SELECT w.author_id AS ids" + JOIN)
        Ids ids();

        @InlineQuery("SELECT w.author_id AS winners" + JOIN)
        Winners winners();
    }

    @Autowired
    RunsQueries runs;

    private ByHand byHand() {
        return new QueryFactory(new NamedParameterJdbcTemplate(jdbc)).bind(ByHand.class);
    }

    @Test
    void eachRecordTakesItsTablesColumnsThoughAForeignKeyLooksLikeAPrefix() {
        assertThat(runs.prizes())
                .containsExactly(
                        new Prize(CERVANTES, BORGES), new Prize(FORMENTOR, BORGES), new Prize(FELTRINELLI, CALVINO));
    }

    @Test
    void aRunOfNullsIsAnAbsentRecord() {
        assertThat(runs.winners())
                .containsExactly(
                        new Winner(AUSTEN, List.of()),
                        new Winner(BORGES, List.of(CERVANTES, FORMENTOR)),
                        new Winner(CALVINO, List.of(FELTRINELLI)));
        assertThat(runs.nominees()).startsWith(new Nominee(AUSTEN, null), new Nominee(BORGES, CERVANTES));
    }

    @Test
    void nothingIsGuessed() {
        ByHand queries = byHand();
        assertThatThrownBy(queries::ambiguous).hasMessageContaining("are ambiguous");
        assertThatThrownBy(queries::repeated).hasMessageContaining("Named.id matches 2 columns");
        assertThatThrownBy(queries::typedIdWithoutColumn).hasMessageContaining("Typed.author has no column 'author'");
    }

    @Test
    void aNumberedComponentTakesTheRepeatedColumn() {
        assertThat(byHand().both())
                .startsWith(new Both(1, "Austen", Optional.empty()), new Both(2, "Borges", Optional.of(1L)));
    }

    @Test
    void anOptionalIsEmptyForNullAndForAnAbsentRecord() {
        assertThat(byHand().profiles())
                .startsWith(
                        new Profile(1, Optional.of("Bath"), Optional.empty()),
                        new Profile(2, Optional.empty(), Optional.of(CERVANTES)));
    }

    @Test
    void plainValuesFoldIntoAList() {
        assertThat(runs.titles())
                .containsExactly(
                        new Titles("Austen", List.of("Emma", "Persuasion")),
                        new Titles("Borges", List.of("Ficciones", "El Aleph", "Drafts")),
                        new Titles("Calvino", List.of()));
        assertThat(byHand().ids().ids()).containsExactly(2, 2, 3);
        assertThat(byHand().winners().winners()).containsExactly(new AuthorId(2), new AuthorId(3));
    }

    @Test
    void listsOfValuesSideBySideDoNotMultiplyEachOther() {
        try (Stream<Output> output = runs.output()) {
            assertThat(output)
                    .containsExactly(
                            new Output("Austen", List.of(1815, 1817), List.of()),
                            new Output("Borges", List.of(1944, 1949), List.of("Cervantes", "Formentor")),
                            new Output("Calvino", List.of(), List.of("Feltrinelli")));
        }
    }
}
