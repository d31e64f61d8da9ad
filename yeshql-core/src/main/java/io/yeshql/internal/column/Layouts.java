package io.yeshql.internal.column;

import io.yeshql.internal.definition.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides which of the ways to lay runs over the columns are left once the row's other values have theirs. */
final class Layouts {
    private final Labels labels;
    private final List<Wanted> byName;
    private final List<Wanted> declared;

    /**
     * @param byName the values outside the runs
     * @param declared all values, in the order of their declaration
     */
    Layouts(Labels labels, List<Wanted> byName, List<Wanted> declared) {
        this.labels = labels;
        this.byName = byName;
        this.declared = declared;
    }

    /** The columns that a value outside the runs may take. One that it finds by a prefix may serve a run as well. */
    static List<Column> candidates(Wanted value, Map<Wanted, Column> runs) {
        List<Column> named = value.named();
        return runs.isEmpty() || (value.prefixed() && named.size() == 1)
                ? named
                : named.stream().filter(each -> !runs.containsValue(each)).toList();
    }

    /** None if the runs do not fit, and more than one if they are ambiguous. */
    List<Map<Wanted, Column>> of(ColumnRun row) {
        List<Map<Wanted, Column>> found = search(row.groups(true), true);
        if (found.isEmpty()) {
            found = search(row.groups(false), true);
        }
        return found.isEmpty() ? search(row.groups(false), false) : found;
    }

    private List<Map<Wanted, Column>> search(List<List<Wanted>> groups, boolean inOrder) {
        List<Map<Wanted, Column>> all = RunSearch.layouts(groups, labels, inOrder);
        if (all.size() == RunSearch.MOST_LAYOUTS) {
            return all;
        }
        List<Map<Wanted, Column>> fitting = all.stream()
                .filter(this::followsEarlierValues)
                .filter(runs -> byName.stream()
                        .allMatch(value -> value.named().isEmpty()
                                || candidates(value, runs).size() == 1))
                .toList();
        List<Map<Wanted, Column>> ordered =
                fitting.stream().filter(this::repeatsComeAsDeclared).toList();
        List<Map<Wanted, Column>> best = ordered.isEmpty() ? fitting : ordered;
        return best.size() == 1 && isDoubtful(groups, best.get(0), inOrder) ? List.of(best.get(0), Map.of()) : best;
    }

    private Map<Wanted, Column> withOthers(Map<Wanted, Column> runs) {
        Map<Wanted, Column> all = new HashMap<>(runs);
        byName.forEach(value -> candidates(value, runs).forEach(column -> all.put(value, column)));
        return all;
    }

    /** A run before a value that is declared before it is more likely that value's own table than a joined one. */
    private boolean followsEarlierValues(Map<Wanted, Column> runs) {
        int reached = 0;
        for (Wanted value : declared) {
            Column column = runs.get(value);
            if (column != null && column.index() < reached) {
                return false;
            }
            List<Column> own = column == null && !value.prefixed() ? candidates(value, runs) : List.of();
            reached = own.size() == 1 ? Math.max(reached, own.get(0).index()) : reached;
        }
        return true;
    }

    /** Of a parent's {@code id} and its child's, the one that is declared first comes first. */
    private boolean repeatsComeAsDeclared(Map<Wanted, Column> runs) {
        Map<Wanted, Column> all = withOthers(runs);
        Map<String, Integer> last = new HashMap<>();
        for (Wanted value : declared) {
            Column column = all.get(value);
            if (column != null) {
                Integer before = last.put(Names.key(column.label()), column.index());
                if (before != null && before > column.index()) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * A record that leaves out a column in the middle of its table finds no run there, and must not take one from the
     * next table instead. Spare columns with its names show that: all of them, or any if the run is out of order.
     */
    private boolean isDoubtful(List<List<Wanted>> groups, Map<Wanted, Column> runs, boolean inOrder) {
        Set<Column> taken = new HashSet<>(withOthers(runs).values());
        int from = 0;
        for (List<Wanted> group : groups) {
            int start = labels.columns().indexOf(Objects.requireNonNull(runs.get(group.get(0))));
            List<String> spare = new ArrayList<>();
            for (int i = inOrder ? from : 0;
                    i < (inOrder ? start : labels.keys().size());
                    i++) {
                if (!taken.contains(labels.columns().get(i))) {
                    spare.add(labels.keys().get(i));
                }
            }
            List<String> names =
                    group.stream().map(each -> Names.key(each.name())).toList();
            if (inOrder ? spare.containsAll(names) : names.stream().anyMatch(spare::contains)) {
                return true;
            }
            from = start + group.size();
        }
        return false;
    }
}
