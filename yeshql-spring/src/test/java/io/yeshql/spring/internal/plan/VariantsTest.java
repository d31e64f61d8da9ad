package io.yeshql.spring.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.internal.value.JsonMapping;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariantsTest {
    final Variants variants = variantsOf("""
            -- name:find :: [Long]
            -- :ids :: [Long]
            SELECT id FROM t WHERE id IN (:ids)
            AND name = :name -- @if :name
            """);

    @Test
    void aTextIsPlannedOnce() {
        assertThat(select(2, "a"))
                .isSameAs(select(2, "b"))
                .isNotSameAs(select(2, null))
                .isNotSameAs(select(3, "a"));
        assertThat(select(2, null).sql().strip()).isEqualTo("SELECT id FROM t WHERE id IN (?, ?)");
    }

    @Test
    void varyingSizesDoNotGrowTheCacheWithoutBound() {
        for (int size = 1; size < 4 * Variants.MOST_CACHED; size++) {
            assertThat(select(size, null).sql().chars().filter(each -> each == '?'))
                    .hasSize(size);
            assertThat(variants.cached()).isLessThanOrEqualTo(Variants.MOST_CACHED);
        }
    }

    private Variant select(int size, String name) {
        return variants.select(variants.prepare(new Object[] {Collections.nCopies(size, 1L), name}));
    }

    private static Variants variantsOf(String text) {
        Diagnostics diagnostics = new Diagnostics();
        Query query = FileParser.parse("t", new Source("t.sql", text), Dialect.H2, diagnostics)
                .queries()
                .get(0);
        Planner planner = Planner.of(
                Dialect.H2, new Reflected(VariantsTest.class.getClassLoader()), List.of(), JsonMapping.none());
        return planner.plan(query, diagnostics).orElseThrow().variants();
    }
}
