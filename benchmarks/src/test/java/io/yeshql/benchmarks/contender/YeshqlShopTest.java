package io.yeshql.benchmarks.contender;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.yeshql.benchmarks.shop.Database;
import io.yeshql.benchmarks.shop.Workload;
import io.yeshql.spring.internal.observe.Statistics;
import io.yeshql.testing.Scratch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YeshqlShopTest {

    @ParameterizedTest
    @CsvSource({"YESHQL, 0, 0", "COUNTED, 1, 0", "OBSERVED, 0, 1"})
    void eachVariantRecordsWhatItsNameSays(Contender contender, long counted, long observed) {
        try (Scratch database = Database.H2.open(1);
                YeshqlShop shop = (YeshqlShop) contender.open(database.pool())) {
            Workload.UPDATE.call(shop, 0);

            assertThat(shop.application().getBeanProvider(Statistics.class).stream()
                            .mapToLong(
                                    each -> each.of("shop", "restock").totals().calls())
                            .sum())
                    .isEqualTo(counted);
            assertThat(shop.application().getBean(MeterRegistry.class).find("yeshql.query").timers().stream()
                            .mapToLong(Timer::count)
                            .sum())
                    .isEqualTo(observed);
        }
    }
}
