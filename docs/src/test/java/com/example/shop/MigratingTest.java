package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.shop.queries.MigratingQueries;
import com.example.shop.queries.MigratingQueries.AdoptParams;
import com.example.shop.queries.MigratingQueries.Owner;
import com.example.shop.queries.MigratingQueries.PairsRow;
import com.example.shop.queries.MigratingQueries.Pet;
import com.example.shop.queries.MigratingQueries.Sort;
import com.example.shop.queries.MigratingQueries.User;
import io.yeshql.InlineQuery;
import io.yeshql.QueryDefinition;
import io.yeshql.QueryFile;
import io.yeshql.QueryParser;
import io.yeshql.spring.ColumnCodec;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.transaction.annotation.Transactional;

/** Runs what the tables of the page on migrating tell a reader to write. */
@SpringBootTest(properties = "spring.main.banner-mode=off")
@DirtiesContext
class MigratingTest {
    @Autowired
    MigratingQueries queries;

    private User zoe;
    private User ada;

    @QueryFile
    interface Names {
        @InlineQuery("UPDATE users SET name = :name WHERE id = :id")
        int rename(long id, String name);

        @Transactional
        default void renameTwice(long id, String first, String second) {
            rename(id, first);
            rename(id, second);
        }
    }

    @BeforeEach
    void twoUsers() {
        queries.clear();
        zoe = new User(queries.add("Zoe"), "Zoe");
        ada = new User(queries.add("Ada"), "Ada");
    }

    @Test
    void resultsHaveTheirShapes() {
        assertThat(queries.getUser(ada.id())).isEqualTo(ada);
        assertThat(queries.findUser("Zoe")).contains(zoe);
        assertThat(queries.findUser("Nobody")).isEmpty();
        try (Stream<User> users = queries.everyone()) {
            assertThat(users).containsExactly(zoe, ada);
        }
    }

    @Test
    void listsChoicesAndOptionalPartsShapeTheSql() {
        assertThat(queries.search(List.of(), Sort.BY_NAME)).containsExactly(ada, zoe);
        assertThat(queries.search(List.of(), Sort.OLDEST)).containsExactly(zoe, ada);
        assertThat(queries.search(List.of(ada.id()), Sort.OLDEST)).containsExactly(ada);
        assertThat(queries.variant()).isEqualTo("H2");
    }

    @Test
    void anUpdateTakesAnObjectOrOnlyWhatIsGiven() {
        assertThat(queries.save(new User(ada.id(), "Augusta"))).isEqualTo(1);
        queries.patch(ada.id(), null);
        queries.patch(zoe.id(), "Zoey");

        assertThat(queries.search(List.of(), Sort.OLDEST))
                .extracting(User::name)
                .containsExactly("Zoey", "Augusta");
    }

    @Test
    void aBatchIsReadBackAsNestedRecords() {
        queries.adoptBatch(List.of(new AdoptParams(ada.id(), "Rex")));
        queries.adoptBulk(List.of(new AdoptParams(ada.id(), "Tom")));

        assertThat(queries.owners()).containsExactly(new Owner(ada, List.of(new Pet("Rex"), new Pet("Tom"))));
    }

    @Test
    void aCodecBeanWritesAndReads(@Autowired ColumnCodec<Money> codec) {
        assertThat(queries.doubled(new Money(1, 60))).isInstanceOf(codec.type()).isEqualTo(new Money(3, 20));
    }

    @Test
    void aDefaultMethodIsOneTransaction(@Autowired Names names) {
        assertThatThrownBy(() -> names.renameTwice(ada.id(), "Augusta", "x".repeat(101)))
                .isInstanceOf(DataIntegrityViolationException.class);

        assertThat(queries.getUser(ada.id())).isEqualTo(ada);
    }

    @Test
    void aBareQuestionMarkIsAnError() {
        assertThatThrownBy(() -> QueryParser.parse("users.sql", "SELECT name FROM users WHERE id = ?"))
                .hasMessageContainingAll(":1:35:", "?");
    }

    @Test
    void haskellsHeadersAndFunctionsCarryOver() {
        assertThat(queries.pairs()).containsExactly(new PairsRow(zoe.id(), 1), new PairsRow(ada.id(), 1));
        assertThat(queries.describeGetUser()).isEqualTo("SELECT id, name FROM users WHERE id = ?");
        assertThat(queries.docGetUser()).isEqualTo("One user.");
    }

    @Test
    void namelessQueriesAreNumberedAmongThemselves() {
        String named = "-- name:first\nDELETE FROM a\n;;;\n";

        assertThat(QueryParser.parse("report", named + "DELETE FROM b\n;;;\nDELETE FROM c"))
                .extracting(QueryDefinition::name)
                .containsExactly("first", "report_0", "report_1");
    }
}
