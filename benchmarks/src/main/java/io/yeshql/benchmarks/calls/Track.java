package io.yeshql.benchmarks.calls;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.shop.Database;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Workload;
import io.yeshql.testing.Scratch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * Contenders on one pool, taking turns in short slices. A machine's speed drifts over seconds, so two slices of one
 * round can be compared where two runs cannot.
 */
final class Track implements AutoCloseable {

    private static final long SLICE_NANOS = 5_000_000;
    private static final int TURNS = 1_000_000;

    private final Scratch database;
    private final List<Shop> shops = new ArrayList<>();
    private final Map<Workload, List<Lane>> lanes = new EnumMap<>(Workload.class);
    private final int threads;
    private final ExecutorService others = Executors.newCachedThreadPool();
    private final Random random = new Random(1);

    Track(Selection selection, Database kind, int threads) {
        this.database = kind.open(threads);
        this.threads = threads;
        for (Contender contender : selection.contenders()) {
            Shop shop = contender.open(database.pool());
            shops.add(shop);
            selection.workloads().stream()
                    .filter(contender::runs)
                    .forEach(workload -> lanes.computeIfAbsent(workload, key -> new ArrayList<>())
                            .add(new Lane(contender, workload, shop)));
        }
    }

    List<Lane> lanes() {
        return lanes.values().stream().flatMap(List::stream).toList();
    }

    /**
     * Mixes all workloads, so that the JIT compiler sees what it would in an application. Most of it is on one thread,
     * which leaves the compiler a core.
     */
    void warmUp(double seconds) {
        run(seconds * 0.75, this::fit);
        run(seconds * 0.25, round -> time(round, sample -> {}));
    }

    void measure(double seconds, Consumer<Sample> samples) {
        run(seconds, round -> time(round, samples));
    }

    /** Undoes what would make the next slice slower than this one. */
    void tidy(Workload workload) {
        if (workload == Workload.BATCH) {
            database.execute("TRUNCATE TABLE visits");
        }
    }

    /** The workload that has used least of its share of the time goes next. */
    private void run(double seconds, Consumer<List<Lane>> round) {
        Map<Workload, Long> spent = new EnumMap<>(Workload.class);
        lanes.keySet().forEach(workload -> spent.put(workload, 0L));
        long end = System.nanoTime() + (long) (seconds * 1e9);
        while (System.nanoTime() < end || spent.containsValue(0L)) {
            Workload next = Collections.min(spent.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            long start = System.nanoTime();
            round.accept(Objects.requireNonNull(lanes.get(next)));
            // One batch outlasts a slice, so batches get three shares, to have enough rounds.
            spent.merge(next, (System.nanoTime() - start) / (next == Workload.BATCH ? 3 : 1), Long::sum);
        }
    }

    /** Threads that share a core need several of the scheduler's own slices, and so get longer ones. */
    private void fit(List<Lane> round) {
        for (Lane lane : round) {
            lane.fit(slice(lane, random.nextInt(TURNS), 1), threads == 1 ? SLICE_NANOS : 2 * SLICE_NANOS);
            tidy(lane.workload());
        }
    }

    private void time(List<Lane> round, Consumer<Sample> samples) {
        Collections.shuffle(round, random);
        int first = random.nextInt(TURNS);
        double[] nanosPerCall = new double[round.size()];
        double baseline = 0;
        for (int i = 0; i < round.size(); i++) {
            Lane lane = round.get(i);
            // MariaDB and MySQL write nothing for an update that repeats the last contender's values.
            int turn = first + i * Workload.PERIOD;
            lane.prime(turn);
            long took = slice(lane, turn + lane.workload().cycle(), threads);
            nanosPerCall[i] = (double) took / lane.calls() / threads;
            baseline = lane.contender() == Contender.JDBC ? nanosPerCall[i] : baseline;
            tidy(lane.workload());
        }
        for (int i = 0; i < round.size(); i++) {
            samples.accept(new Sample(round.get(i).workload(), round.get(i).contender(), nanosPerCall[i], baseline));
        }
    }

    private long slice(Lane lane, int turn, int callers) {
        CompletableFuture<?>[] running = new CompletableFuture<?>[callers - 1];
        long start = System.nanoTime();
        for (int i = 0; i < running.length; i++) {
            int apart = turn + (i + 1) * 251;
            running[i] = CompletableFuture.supplyAsync(() -> lane.run(apart), others);
        }
        lane.run(turn);
        CompletableFuture.allOf(running).join();
        return System.nanoTime() - start;
    }

    @Override
    public void close() {
        others.shutdown();
        shops.forEach(Shop::close);
        database.close();
    }
}
