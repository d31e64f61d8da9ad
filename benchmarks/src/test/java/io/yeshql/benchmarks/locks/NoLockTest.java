package io.yeshql.benchmarks.locks;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.shop.Database;
import io.yeshql.benchmarks.shop.Rows.Visit;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Table;
import io.yeshql.benchmarks.shop.Workload;
import io.yeshql.testing.Scratch;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

/** A lock that nobody contends for shows in no timing, so the calls are followed method by method instead. */
class NoLockTest {

    @Test
    void neitherYeshqlNorSpringLocksOnceAQueryHasRun() throws Exception {
        Trace trace = Trace.of(Calls.class, "traced");

        assertThat(trace.classes())
                .contains(
                        "io.yeshql.spring.internal.call.StatementCall",
                        "io.yeshql.spring.internal.call.BatchCall",
                        "io.yeshql.spring.internal.observe.Counters",
                        "org.springframework.jdbc.core.JdbcTemplate");
        assertThat(trace.locks())
                .filteredOn(lock -> lock.startsWith("io.yeshql.") || lock.startsWith("org.springframework."))
                .map(lock -> lock.replace(Calls.class.getName(), "planted"))
                .containsExactlyInAnyOrder(
                        "planted.inABlock",
                        "planted.inAMethod",
                        "planted.inTheJdk via java.util.concurrent.ConcurrentHashMap.putVal",
                        "planted.explicitly via java.util.concurrent.locks.ReentrantLock.lock");
    }

    /** Each workload on few rows, with the counters on, and then one lock of each kind, which must be found. */
    static final class Calls {

        private static final ReentrantLock LOCK = new ReentrantLock();
        private static final ConcurrentHashMap<String, String> MAP = new ConcurrentHashMap<>();

        public static void main(String[] arguments) {
            try (Scratch database = Database.H2.open(1);
                    Shop shop = Contender.COUNTED.open(database.pool())) {
                // The JDK specializes a method handle at its 127th call, and locks to do that.
                for (int i = 0; i < 200; i++) {
                    run(shop);
                }
                Trace.await();
                traced(shop);
            }
        }

        static void traced(Shop shop) {
            run(shop);
        }

        private static void run(Shop shop) {
            for (int turn = 0; turn < Workload.ONE_ROW.cycle(); turn++) {
                Workload.ONE_ROW.call(shop, turn);
            }
            shop.range(Table.PURCHASES, 1, 2);
            shop.among(List.of(1L, 2L));
            Workload.UPDATE.call(shop, 0);
            Workload.SEARCH.call(shop, 7);
            shop.authors(9, 10);
            shop.addVisits(List.of(new Visit(1, "/", 2, LocalDateTime.of(2024, 1, 1, 0, 0))));
            inABlock();
            inAMethod();
            inTheJdk();
            explicitly();
        }

        private static int inABlock() {
            synchronized (MAP) {
                return 0;
            }
        }

        private static synchronized void inAMethod() {}

        private static void inTheJdk() {
            MAP.put("key", "value");
        }

        private static void explicitly() {
            LOCK.lock();
            LOCK.unlock();
        }
    }
}
