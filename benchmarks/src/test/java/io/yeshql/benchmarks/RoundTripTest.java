package io.yeshql.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.shop.Database;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Workload;
import io.yeshql.testing.Scratch;
import java.util.EnumSet;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Counted on the socket, where a driver's own queries of the catalog show too. No pool's ping gets in between. */
class RoundTripTest {

    private static Scratch database;
    private static SingleConnectionDataSource connection;
    private static Shop yeshql;

    @BeforeAll
    static void connect() {
        database = Database.POSTGRESQL.open(1);
        connection = new SingleConnectionDataSource(
                database.url(), database.pool().getUsername(), database.pool().getPassword(), true);
        Properties properties = new Properties();
        properties.setProperty("socketFactory", CountingSockets.class.getName());
        connection.setConnectionProperties(properties);
        yeshql = Contender.YESHQL.open(connection);
    }

    @AfterAll
    static void disconnect() {
        yeshql.close();
        connection.destroy();
        database.close();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "BATCH")
    void aCallIsOneRoundTripEvenOnANewConnection(Workload workload) {
        IntStream.range(0, workload.cycle()).forEach(turn -> workload.call(yeshql, turn));
        connection.resetConnection();
        Workload.UPDATE.call(yeshql, 0);

        // The driver changes to a server-side statement at the fifth run.
        for (int turn = 0; turn < 8 * workload.cycle(); turn++) {
            assertThat(roundTrips(yeshql, workload, turn)).as("turn %d", turn).isOne();
        }
    }

    /** A contender that was set up to make two would not be fairly measured. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"YESHQL", "COUNTED", "OBSERVED"})
    void soIsEachOtherContendersOnceItIsWarm(Contender contender) {
        Shop shop = contender.open(connection);
        for (Workload workload : EnumSet.complementOf(EnumSet.of(Workload.BATCH))) {
            workload.call(shop, 7);
            assertThat(roundTrips(shop, workload, 7)).as(workload.title()).isOne();
        }
    }

    @Test
    void aBatchTakesNoMoreThanItDoesByHand() throws Exception {
        int ours = roundTrips(yeshql, Workload.BATCH, 0);
        int byHand = roundTrips(Contender.JDBC.open(connection), Workload.BATCH, 0);
        connection.getConnection().setAutoCommit(true);

        assertThat(ours).isGreaterThan(10).isLessThanOrEqualTo(byHand);
    }

    private static int roundTrips(Shop shop, Workload workload, int turn) {
        int before = CountingSockets.ROUND_TRIPS.get();
        workload.call(shop, turn);
        return CountingSockets.ROUND_TRIPS.get() - before;
    }
}
