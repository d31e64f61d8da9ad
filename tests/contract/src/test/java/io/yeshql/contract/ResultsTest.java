package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.yeshql.contract.library.AuthorBean;
import io.yeshql.contract.library.AuthorCard;
import io.yeshql.contract.library.queries.NumbersQueries;
import io.yeshql.contract.library.queries.ResultsQueries;
import io.yeshql.contract.library.queries.ResultsQueries.ConvertedRow;
import io.yeshql.contract.library.queries.ResultsQueries.PairsRow;
import io.yeshql.contract.library.queries.ResultsQueries.Prize;
import io.yeshql.contract.library.queries.ResultsQueries.Winner;
import io.yeshql.contract.library.queries.ResultsQueries.Work;
import io.yeshql.contract.library.queries.ResultsQueries.Writer;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

@EnumSource(TestDatabase.class)
class ResultsTest extends Contract {
    @Autowired
    ResultsQueries results;

    @Test
    void aCountIsOfTheRowsThatMatched() {
        results.ignored();
        assertThat(results.touch(2)).isEqualTo(3);
        assertThat(results.touch(3)).isZero();
        assertThat(results.dropReviews()).isEqualTo(4L);
    }

    @Test
    void anUpdateHasNoRowsAndASelectChangesNone() {
        assertThat(results.touchForRows()).isEmpty();
        assertThat(results.touchForStream()).isEmpty();
        assertThat(results.countOfSelect()).isZero();
    }

    @Test
    void theTemplatesSettingsApply() {
        JdbcTemplate limited = new JdbcTemplate(library.pool());
        limited.setMaxRows(2);
        QueryFactory factory = new QueryFactory(new NamedParameterJdbcTemplate(limited));
        assertThat(factory.bind(ResultsQueries.class).cities()).hasSize(2);
        assertThat(factory.bind(NumbersQueries.class).upTo(10)).hasSize(2);
    }

    @Test
    void listsHoldValuesAndTuples() {
        assertThat(results.firstColumn()).containsExactly("Austen", "Borges", "Calvino");
        assertThat(results.cities()).containsExactly("Bath", null, "Turin");
        assertThat(results.pairs()).startsWith(new PairsRow(1, "Bath"), new PairsRow(2, null));
    }

    @Test
    void maybeTakesNoRowOrOne() {
        assertThat(results.titleLike("Em%")).contains("Emma");
        assertThat(results.titleLike("Z%")).isEmpty();
        assertThatThrownBy(() -> results.titleLike("E%"))
                .isExactlyInstanceOf(IncorrectResultSizeDataAccessException.class)
                .hasMessageContainingAll("'titleLike'", "more than one row");
    }

    @Test
    void oneTakesExactlyOneRow() {
        assertThat(results.count()).isEqualTo(5);
        assertThatThrownBy(() -> results.theTitle("Z%"))
                .isInstanceOf(EmptyResultDataAccessException.class)
                .hasMessageContaining("'theTitle'");
        assertThatThrownBy(() -> results.theTitle("E%"))
                .isExactlyInstanceOf(IncorrectResultSizeDataAccessException.class);
    }

    @Test
    void aNullableValueMayBeNull() {
        assertThat(results.cityOf("Austen")).contains("Bath");
        assertThat(results.cityOf("Borges")).isEmpty();
        assertThat(results.cityOf("Nobody")).isEmpty();
        assertThat(results.theCityOf("Borges")).isNull();
    }

    @Test
    void aRecordIsFilledByNameAndANestedOneByPrefix() {
        assertThat(results.work("Emma")).isEqualTo(new Work(true, "Emma", new Writer("Austen", "Bath")));
    }

    @Test
    void aNullableRecordIsNullWhenAllItsColumnsAre() {
        assertThat(results.winners())
                .startsWith(new Winner("Austen", null), new Winner("Borges", new Prize(1, "Cervantes")));
    }

    @Test
    void beansAndConstructorClassesAreFilledByName() {
        assertThat(results.beans())
                .extracting(AuthorBean::getId, AuthorBean::getCity)
                .startsWith(tuple(1L, "Bath"), tuple(2L, null));
        assertThat(results.cards())
                .extracting(card -> card.name, card -> card.city)
                .startsWith(tuple("Austen", "Bath"), tuple("Borges", null));
    }

    @Test
    void aPathReadsComponentsGettersAndFields() {
        Work work = new Work(true, "", new Writer("", "Turin"));
        assertThat(results.neighbours(work, new AuthorBean().setCity("Bath"), new AuthorCard("Borges", "")))
                .containsExactly("Austen", "Borges", "Calvino");
        assertThat(results.neighbours(work, new AuthorBean().setCity(null), new AuthorCard("", "")))
                .containsExactly("Calvino");
    }

    @Test
    void aConversionThatLosesNothingIsMade() {
        assertThat(results.converted())
                .isEqualTo(new ConvertedRow("1815", 1815.0, new BigDecimal(1815), (short) 1815, 42));
    }
}
