package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.contract.library.Teller;
import io.yeshql.contract.library.queries.BankQueries;
import io.yeshql.contract.library.queries.BankQueries.OpenParams;
import io.yeshql.contract.postgresql.PostgresqlQueries;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Moves money while connections are terminated and the server is killed. The profile "soak" makes the run long. */
@Tag("transfers")
class TransfersTest {
    private static final int THREADS = 64;
    private static final int ACCOUNTS = 1000;
    private static final long OPENING_BALANCE = 1000;
    private static final int CALLS_A_ROUND = 5;
    private static final int ROUNDS = Integer.getInteger("transfers.calls", 10_000) / CALLS_A_ROUND;
    private static final int FAULTS = Integer.getInteger("transfers.faults", 3);
    private static final boolean VIRTUAL = Boolean.getBoolean("transfers.virtual");
    private static final long HEAP_SLACK = 2 << 20;

    private final AtomicInteger lastId = new AtomicInteger();
    private final AtomicInteger completed = new AtomicInteger();
    private final BitSet acknowledgedTransfers = new BitSet();
    private final BitSet acknowledgedReceipts = new BitSet();
    private final Map<String, Integer> failures = new ConcurrentSkipListMap<>();
    private volatile boolean stopped;
    private BankQueries bank;
    private Teller teller;

    @Test
    void noMoneyIsLostAndNoWriteIsRepeated(@TempDir Path data) throws IOException {
        try (OwnPostgresql server = new OwnPostgresql(data);
                ConfigurableApplicationContext context = Library.on(TestDatabase.POSTGRESQL)
                        .properties(server.bootProperties())
                        .run("--spring.datasource.hikari.maximum-pool-size=8", "--logging.level.root=off")) {
            bank = context.getBean(BankQueries.class);
            teller = context.getBean(Teller.class);
            bank.openBatch(IntStream.range(0, ACCOUNTS)
                    .mapToObj(id -> new OpenParams(id, OPENING_BALANCE))
                    .toList());

            long started = System.nanoTime();
            Heap heap = runUnderFaults(server);
            long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();

            assertThat(failures).isNotEmpty();
            assertThat(context.getBean(HikariDataSource.class)
                            .getHikariPoolMXBean()
                            .getActiveConnections())
                    .isZero();
            assertThat(context.getBean(PostgresqlQueries.class).openTransactions())
                    .isZero();
            assertThat(heap.last()).isLessThan(heap.warm() + HEAP_SLACK);
            int unacknowledged = checkLedger();
            try (Stream<Integer> receipts = bank.receipts()) {
                checkOnceEach(receipts, acknowledgedReceipts);
            }
            System.out.printf(
                    "JDK %d, %s threads: %d s, %d calls, %d transfers acknowledged, %d committed without acknowledgement,"
                            + " heap %.1f MB then %.1f MB, failures %s%n",
                    Runtime.version().feature(),
                    VIRTUAL ? "virtual" : "platform",
                    seconds,
                    completed.get() * CALLS_A_ROUND,
                    acknowledgedTransfers.cardinality(),
                    unacknowledged,
                    heap.warm() / 1e6,
                    heap.last() / 1e6,
                    failures);
        }
    }

    /** Faults are spaced by progress, so the beans have to recover from each. */
    private Heap runUnderFaults(OwnPostgresql server) throws IOException {
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor();
        threads.setVirtualThreads(VIRTUAL);
        List<CompletableFuture<Void>> workers = Stream.generate(() -> CompletableFuture.runAsync(this::work, threads))
                .limit(THREADS)
                .toList();
        long warmHeap = 0;
        try {
            for (int fault = 1; fault <= FAULTS; fault++) {
                awaitRounds(ROUNDS / (FAULTS + 1));
                if (fault == FAULTS / 3) {
                    warmHeap = liveHeap();
                }
                if (fault % 3 == 2) {
                    server.killAndRestart();
                } else {
                    server.terminateConnections();
                }
            }
            awaitRounds(Math.max(ROUNDS - completed.get(), ROUNDS / (FAULTS + 1)));
            return new Heap(warmHeap, liveHeap());
        } finally {
            stopped = true;
            workers.forEach(CompletableFuture::join);
        }
    }

    /** Live bytes after a third of the faults and after all of them, both under load. */
    private record Heap(long warm, long last) {}

    private void awaitRounds(int more) {
        int goal = completed.get() + more;
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(2))
                .until(() -> completed.get() >= goal);
    }

    /** A round is a transaction of three calls, a write in auto-commit mode, and a read. */
    private void work() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        while (!stopped) {
            int id = lastId.incrementAndGet();
            int payer = random.nextInt(ACCOUNTS);
            try {
                teller.transfer(id, payer, (payer + random.nextInt(1, ACCOUNTS)) % ACCOUNTS, random.nextInt(1, 100));
                acknowledge(acknowledgedTransfers, id);
                bank.issueReceipt(id);
                acknowledge(acknowledgedReceipts, id);
                bank.balanceOf(payer);
                completed.incrementAndGet();
            } catch (DataAccessException | TransactionException e) {
                failures.merge(e.getClass().getSimpleName(), 1, Integer::sum);
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        }
    }

    private synchronized void acknowledge(BitSet ids, int id) {
        ids.set(id);
    }

    /** Each balance is what the recorded transfers make it, so none was half done. */
    private int checkLedger() {
        long[] balances = new long[ACCOUNTS];
        Arrays.fill(balances, OPENING_BALANCE);
        int unacknowledged;
        try (Stream<Integer> ids = bank.transfers().map(transfer -> {
            balances[transfer.payer()] -= transfer.amount();
            balances[transfer.payee()] += transfer.amount();
            return transfer.id();
        })) {
            unacknowledged = checkOnceEach(ids, acknowledgedTransfers);
        }
        assertThat(IntStream.range(0, ACCOUNTS).mapToLong(bank::balanceOf).toArray())
                .isEqualTo(balances);
        assertThat(bank.total()).isEqualTo(ACCOUNTS * OPENING_BALANCE);
        return unacknowledged;
    }

    /** Gives the number of writes that were committed as their connection was lost. */
    private static int checkOnceEach(Stream<Integer> stored, BitSet acknowledged) {
        BitSet seen = new BitSet();
        stored.forEach(id -> {
            assertThat(seen.get(id)).as("%d is stored twice", id).isFalse();
            seen.set(id);
        });
        assertThat(acknowledged.stream().filter(id -> !seen.get(id)))
                .as("lost writes")
                .isEmpty();
        return seen.cardinality() - acknowledged.cardinality();
    }

    /** The serial collector leaves some garbage in place, except in every fourth full collection. */
    private static long liveHeap() {
        return LongStream.generate(TransfersTest::heapAfterCollection)
                .limit(4)
                .min()
                .orElseThrow();
    }

    private static long heapAfterCollection() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
