package com.example.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.stock.queries.ProductsQueries;
import com.example.stock.queries.SiteQueries;
import java.time.LocalDate;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.data.jdbc.DataJdbcTest;
import org.springframework.boot.test.autoconfigure.jdbc.JdbcTest;
import org.springframework.boot.test.autoconfigure.json.AutoConfigureJson;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Import;

class SlicesTest {
    abstract static class DataSlice {
        @Test
        void hasTheQueriesAndTheirCodecs(@Autowired ProductsQueries products) {
            products.add(1, new Money(3, 50), new Details(LocalDate.of(2030, 1, 2)));
            assertThat(products.find(1).orElseThrow().price()).isEqualTo(new Money(3, 50));
        }

        @Test
        void prefersATestResource(@Autowired SiteQueries site) {
            assertThat(site.name()).isEqualTo("test");
        }
    }

    abstract static class OtherSlice {
        @Test
        void hasNoQueries(@Autowired ApplicationContext context) {
            assertThat(context.getBeanNamesForType(ProductsQueries.class)).isEmpty();
        }
    }

    @Nested
    @JdbcTest
    class Jdbc extends DataSlice {}

    @Nested
    @DataJdbcTest
    @Import(MoneyCodec.class)
    class DataJdbcThatImportsTheCodecItself extends DataSlice {}

    @Nested
    @DataJpaTest
    class DataJpa extends DataSlice {}

    @Nested
    @JdbcTest
    @AutoConfigureJson
    class WithJson {
        @Test
        void usesTheApplicationsMapper(@Autowired ProductsQueries products) {
            products.add(1, new Money(3, 50), new Details(LocalDate.of(2030, 1, 2)));
            assertThat(products.find(1).orElseThrow().stored()).contains("best_before");
        }
    }

    @Nested
    @JdbcTest(properties = "yeshql.enabled=false")
    class Disabled extends OtherSlice {}

    @Nested
    @WebMvcTest
    class Web extends OtherSlice {}
}
