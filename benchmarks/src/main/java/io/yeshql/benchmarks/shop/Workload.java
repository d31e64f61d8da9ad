package io.yeshql.benchmarks.shop;

import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Visit;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A kind of call. Its arguments change with every turn, since H2 would otherwise hand back its last result. */
public enum Workload {
    ONE_ROW("1 row", 5),
    THOUSAND_ROWS("1,000 rows", 5),
    IN_LIST("IN of 10", 1),
    UPDATE("update", 1),
    BATCH("batch", 1),
    SEARCH("search", 8),
    JOIN("join", 1),
    LISTS("IN of 1 to 200", 1);

    /** A prime, so that every id meets every table and every mix of filters. */
    private static final int IDS = 997;

    /** Turns that are this far apart take the same rows, but write other values. */
    public static final int PERIOD = 5 * 8 * IDS;

    private static final Table[] TABLES = Table.values();
    private static final List<List<Long>> TENS = IntStream.range(0, IDS)
            .mapToObj(i ->
                    LongStream.range(0, 10).map(n -> 1 + i + n * 97).boxed().toList())
            .toList();
    private static final List<List<Long>> SIZES = IntStream.range(0, IDS)
            .mapToObj(i -> LongStream.rangeClosed(0, i * 37L % 200)
                    .map(n -> 1 + i + n * 4)
                    .boxed()
                    .toList())
            .toList();
    private static final List<Filter> FILTERS =
            IntStream.range(0, 8 * IDS).mapToObj(Workload::filter).toList();
    private static final List<Visit> VISITS = IntStream.range(0, 10_000)
            .mapToObj(i -> new Visit(
                    1 + i % IDS,
                    "/products/" + i,
                    i % 700,
                    LocalDateTime.of(2024, 8, 1, 0, 0).plusSeconds(i)))
            .toList();

    private final String title;
    private final int cycle;

    Workload(String title, int cycle) {
        this.title = title;
        this.cycle = cycle;
    }

    public String title() {
        return title;
    }

    /** After this many turns, each of its statements has run once. */
    public int cycle() {
        return cycle;
    }

    /** The same turn gives every contender the same arguments. */
    public Object call(Shop shop, int turn) {
        long id = 1L + turn % IDS;
        return switch (this) {
            case ONE_ROW -> shop.find(TABLES[turn % TABLES.length], id);
            case THOUSAND_ROWS -> shop.range(TABLES[turn % TABLES.length], id, id + 999);
            case IN_LIST -> shop.among(TENS.get(turn % IDS));
            case LISTS -> shop.among(SIZES.get(turn % IDS));
            case UPDATE -> shop.restock(id, turn, "aisle 12, bay 4");
            case BATCH -> {
                shop.addVisits(VISITS);
                yield VISITS;
            }
            case SEARCH -> shop.search(FILTERS.get(turn % FILTERS.size()));
            case JOIN -> shop.authors(id, id + 19);
        };
    }

    private static Filter filter(int turn) {
        return new Filter(
                turn % IDS,
                (turn & 1) == 0 ? null : turn % 3,
                (turn & 2) == 0 ? null : new BigDecimal("75.00"),
                (turn & 4) != 0);
    }
}
