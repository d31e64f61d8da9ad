package io.yeshql.build.internal.index;

import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what would end a scan. */
final class Remedies {

    private static final int MOST_KEYS = 3;

    private record Wish(StoredTable table, List<String> keys, IndexShape shape) {}

    private final Lookups lookups;
    private final Relations relations;
    private final boolean scratch;
    private final Map<Wish, NewIndex> named = new HashMap<>();

    /** Only in a scratch database are indexes tried. */
    Remedies(Lookups lookups, Relations relations, boolean scratch) {
        this.lookups = lookups;
        this.relations = relations;
        this.scratch = scratch;
    }

    /**
     * The lines that say so. Empty where no index helps and it is not known why: the question may then have been the wrong
     * one, and the scan is not to be trusted.
     */
    Optional<String> of(Reach.Scan scan) throws SQLException {
        List<NewIndex> indexes = indexes(scan.read().table(), scan.filters(), scan.wanted());
        if (indexes.isEmpty()) {
            return obstacle(scan);
        }
        return Optional.of(indexes.stream()
                .flatMap(index -> index.statements().stream())
                .distinct()
                .collect(Collectors.joining(
                        ";\n  ",
                        (indexes.size() == 1 ? "This index" : "These indexes")
                                + (scratch ? " would:" : " should (not tried, as the database is an existing one):")
                                + "\n  ",
                        ";")));
    }

    /** One, or one for each branch of an OR that lacks it; none if none would do. */
    private List<NewIndex> indexes(StoredTable table, List<Filter> filters, List<Filter> wanted) throws SQLException {
        for (List<Criterion> keys : keys(wanted)) {
            for (IndexShape shape : lookups.indexing().shapes(keys)) {
                NewIndex index = named(
                        new Wish(table, keys.stream().map(Criterion::subject).toList(), shape));
                if (!scratch || lookups.proves(index, filters)) {
                    return List.of(index);
                }
            }
        }
        for (Filter filter : wanted) {
            List<NewIndex> all = filter instanceof Filter.Either either && lookups.canCombine(either)
                    ? forEachBranch(either, filters)
                    : List.of();
            if (!all.isEmpty()) {
                return all;
            }
        }
        return List.of();
    }

    private List<NewIndex> forEachBranch(Filter.Either either, List<Filter> around) throws SQLException {
        StoredTable table = either.read().table();
        List<NewIndex> all = new ArrayList<>();
        // The shortest first, since what serves it may serve others.
        for (List<Filter> branch : either.branches().stream()
                .sorted(Comparator.comparing(List::size))
                .toList()) {
            List<Filter> filters = Lookups.within(branch, around);
            if (!lookups.serves(table, filters)
                    && !(scratch && all.stream().anyMatch(index -> lookups.proves(index, filters)))) {
                List<NewIndex> own = indexes(table, filters, branch);
                if (own.isEmpty()) {
                    return List.of();
                }
                all.addAll(own);
            }
        }
        return all;
    }

    /** First the equalities together, followed by a range; then each criterion alone. */
    private static Set<List<Criterion>> keys(List<Filter> wanted) {
        List<Criterion> criteria = wanted.stream()
                .filter(Filter.Compared.class::isInstance)
                .flatMap(Filter::comparisons)
                .filter(Filter.Compared::telling)
                .map(Filter.Compared::criterion)
                .sorted(Comparator.comparing(Criterion::test))
                .toList();
        Map<String, Criterion> together = new LinkedHashMap<>();
        for (Criterion criterion : criteria) {
            if (criterion.isOrdered()
                    && together.size() < MOST_KEYS
                    && together.values().stream().allMatch(key -> key.test() == Criterion.Test.EQUAL)) {
                together.putIfAbsent(criterion.subject(), criterion);
            }
        }
        Set<List<Criterion>> all = new LinkedHashSet<>();
        if (!together.isEmpty()) {
            all.add(List.copyOf(together.values()));
        }
        criteria.forEach(criterion -> all.add(List.of(criterion)));
        return all;
    }

    private NewIndex named(Wish wish) throws SQLException {
        NewIndex index = named.get(wish);
        if (index == null) {
            Stream<String> words = wish.keys().stream()
                    .flatMap(key -> Nodes.deep(
                            Outline.of(key, relations.dialect().syntax()).nodes())
                            .stream())
                    .filter(node -> node.isName() || node.form() == Node.Form.STRING)
                    .map(node -> node.isName() ? node.name() : node.text().replace("'", ""));
            String name = relations.indexName(
                    wish.table(),
                    Stream.concat(words, Stream.of(wish.shape().flavour())),
                    lookups.indexing().indexesOf(wish.table()));
            index = new NewIndex(name, wish.table(), wish.shape());
            named.put(wish, index);
        }
        return index;
    }

    private Optional<String> obstacle(Reach.Scan scan) {
        String product = relations.dialect().product();
        if (scan.wanted().isEmpty()) {
            return Optional.of(product + " plans before it sees the arguments, so no index serves a filter that one of"
                    + " them switches off. Make it optional with '-- @if' instead.");
        }
        if (scan.wanted().stream()
                .anyMatch(filter -> filter instanceof Filter.Either either && !lookups.canCombine(either))) {
            return Optional.of(product + " uses no index for an OR over different columns. Write it as a UNION.");
        }
        List<Criterion> criteria =
                scan.reasons().map(Filter.Compared::criterion).toList();
        if (criteria.stream().anyMatch(criterion -> criterion.test() == Criterion.Test.INFIX)) {
            return Optional.of("No index serves a pattern that starts with a wildcard. Consider a full-text search.");
        }
        return criteria.stream()
                .filter(criterion -> criterion.column() == null && criterion.test() != Criterion.Test.CONTAINS)
                .findFirst()
                .map(criterion -> product + " cannot index " + criterion.subject()
                        + ". Compare the column itself, or keep that value in a column of its own and index it.");
    }
}
