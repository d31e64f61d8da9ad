package io.yeshql.build.internal.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out which tables of a statement indexes lead to, and which have to be scanned although they are filtered. */
final class Reach {

    /**
     * A table that is scanned.
     *
     * @param filters all that a planner could use on it
     * @param wanted those of them that call for an index
     * @param unseen those that would, if the planner saw the arguments
     */
    record Scan(TableRead read, List<Filter> filters, List<Filter> wanted, List<Filter> unseen) {
        Stream<Filter.Compared> reasons() {
            return Stream.concat(wanted.stream(), unseen.stream()).flatMap(Filter::comparisons);
        }
    }

    /**
     * How far the search has come.
     *
     * @param known the tables whose rows can give keys for others
     * @param few those of them of which only some rows are read. To join all rows of a table needs no index
     */
    private record Progress(Set<TableRead> known, Set<TableRead> few) {
        Progress with(TableRead read) {
            Progress next = new Progress(new HashSet<>(known), new HashSet<>(few));
            next.known.add(read);
            next.few.add(read);
            return next;
        }
    }

    private final List<TableRead> reads;
    private final Lookups lookups;
    private final Set<Block> innerJoined = new HashSet<>();
    private final List<Filter> filters = new ArrayList<>();
    private final List<Filter> unseen = new ArrayList<>();
    private final Set<Block> settled = new HashSet<>();
    private final List<Scan> scans = new ArrayList<>();
    private Progress progress = new Progress(new HashSet<>(), new HashSet<>());

    private Reach(List<TableRead> reads, List<Restriction> restrictions, Lookups lookups) {
        this.reads = reads;
        this.lookups = lookups;
        for (int before = -1; before < innerJoined.size(); ) {
            before = innerJoined.size();
            restrictions.stream().filter(Restriction::strict).forEach(this::demandRows);
        }
        for (Restriction restriction : restrictions) {
            restriction.filters().stream()
                    .filter(filter -> home(filter.read().block()).equals(home(restriction.block())))
                    .forEach((restriction.optional() && !lookups.indexing().seesArguments() ? unseen : filters)::add);
        }
        filters.addAll(Implications.of(filters));
    }

    /** Without any of the filters that an argument can switch off, and then with each alone. */
    static List<Scan> scans(Flattening.Layout layout, Lookups lookups) {
        List<Restriction> always =
                layout.restrictions().stream().filter(each -> !each.optional()).toList();
        List<Scan> scans = new ArrayList<>(new Reach(layout.reads(), always, lookups).scans());
        for (Restriction each : layout.restrictions()) {
            if (each.optional()) {
                List<Restriction> all =
                        Stream.concat(always.stream(), Stream.of(each)).toList();
                scans.addAll(new Reach(layout.reads(), all, lookups).scans());
            }
        }
        return scans;
    }

    /** An outer join whose padded rows are dropped again is an inner one. */
    private void demandRows(Restriction restriction) {
        Block target = home(restriction.block());
        for (Filter filter : restriction.filters()) {
            List<Block> way = new ArrayList<>();
            Block block = filter.read().block();
            while (!block.equals(target) && block.link == Block.Link.OUTER_JOIN && block.around != null) {
                way.add(block);
                block = block.around;
            }
            if (block.equals(target)) {
                innerJoined.addAll(way);
            }
        }
    }

    private Block home(Block block) {
        return innerJoined.contains(block) && block.around != null ? home(block.around) : block;
    }

    private List<Scan> scans() {
        reads.forEach(read -> settle(home(read.block())));
        return scans;
    }

    private void settle(Block block) {
        if (!settled.add(block)) {
            return;
        }
        if (block.around != null) {
            settle(home(block.around));
        }
        List<TableRead> own =
                reads.stream().filter(read -> home(read.block()).equals(block)).toList();
        spread(progress);
        for (Optional<Scan> scan = worst(own); scan.isPresent(); scan = worst(own)) {
            scans.add(scan.get());
            progress = spread(progress.with(scan.get().read()));
        }
        progress.known().addAll(own);
    }

    /** Of the tables that are still out of reach, the one whose index would lead to most others. */
    private Optional<Scan> worst(List<TableRead> among) {
        return among.stream()
                .filter(read -> !progress.known().contains(read))
                .map(read -> {
                    List<Filter> usable = usable(filters, read, progress);
                    return new Scan(
                            read, usable, wanted(usable, progress), wanted(usable(unseen, read, progress), progress));
                })
                .filter(scan -> scan.reasons().findAny().isPresent())
                .min(Comparator.comparing((Scan scan) ->
                                -spread(progress.with(scan.read())).known().size())
                        .thenComparing(scan -> scan.reasons()
                                .map(reason -> reason.criterion().test())
                                .min(Comparator.naturalOrder())
                                .orElseThrow()));
    }

    private Progress spread(Progress so) {
        for (int before = -1; before < so.known().size() + so.few().size(); ) {
            before = so.known().size() + so.few().size();
            for (TableRead read : reads) {
                List<Filter> usable = so.few().contains(read) ? List.of() : usable(filters, read, so);
                if (!usable.isEmpty() && lookups.serves(read.table(), usable)) {
                    so.known().add(read);
                    if (!wanted(usable, so).isEmpty() || usable.stream().anyMatch(Reach::picksByLiteral)) {
                        so.few().add(read);
                    }
                }
            }
        }
        return so;
    }

    private static boolean picksByLiteral(Filter filter) {
        return filter instanceof Filter.Compared compared
                && compared.telling()
                && compared.isEquality()
                && compared.value().reads().isEmpty();
    }

    private static List<Filter> usable(List<Filter> all, TableRead read, Progress so) {
        return all.stream()
                .filter(filter -> filter.read().equals(read))
                .flatMap(filter -> filter.given(so.known()).stream())
                .toList();
    }

    /** Those that go by a parameter or a key. An OR counts only if an index could serve each of its branches. */
    private List<Filter> wanted(List<Filter> usable, Progress so) {
        return usable.stream()
                .filter(filter -> isIndexable(filter) && filter.comparisons().anyMatch(each -> picks(each, so)))
                .toList();
    }

    private static boolean isIndexable(Filter filter) {
        return filter instanceof Filter.Either either
                ? either.branches().stream().allMatch(branch -> branch.stream().anyMatch(Reach::isIndexable))
                : filter.comparisons().anyMatch(Filter.Compared::telling);
    }

    private boolean picks(Filter.Compared filter, Progress so) {
        Set<TableRead> sources = filter.value().reads();
        if (!filter.telling() || sources.isEmpty()) {
            return filter.telling() && filter.value().keyed();
        }
        Block own = home(filter.read().block());
        boolean perRow = own.link == Block.Link.PER_ROW
                && sources.stream().noneMatch(read -> home(read.block()).equals(own));
        return filter.isEquality() && (perRow || so.few().containsAll(sources));
    }
}
