package io.yeshql.internal.column;

import io.yeshql.internal.definition.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds every way to give groups of values adjacent columns of their names, one group after the other. */
final class RunSearch {
    /** Beyond so many, the layout counts as ambiguous. */
    static final int MOST_LAYOUTS = 1000;

    private final List<List<Wanted>> groups;
    private final List<List<String>> names;
    private final Labels labels;
    private final boolean inOrder;

    /** The last start of each group that leaves room for the later ones, so that the search meets no dead end. */
    private final int[] latest;

    private final List<Map<Wanted, Column>> layouts = new ArrayList<>();

    private RunSearch(List<List<Wanted>> groups, Labels labels, boolean inOrder) {
        this.groups = groups;
        this.names = groups.stream()
                .map(group -> group.stream().map(each -> Names.key(each.name())).toList())
                .toList();
        this.labels = labels;
        this.inOrder = inOrder;
        this.latest = new int[groups.size()];
        int start = labels.keys().size();
        for (int group = groups.size() - 1; group >= 0; group--) {
            start -= groups.get(group).size();
            while (start >= 0 && !fits(group, start)) {
                start--;
            }
            latest[group] = start;
        }
    }

    /** Within a group, the columns come in the order of its values or else in any. */
    static List<Map<Wanted, Column>> layouts(List<List<Wanted>> groups, Labels labels, boolean inOrder) {
        RunSearch search = new RunSearch(groups, labels, inOrder);
        search.place(0, 0, new int[groups.size()]);
        return search.layouts;
    }

    private void place(int group, int from, int[] starts) {
        if (group == groups.size()) {
            layouts.add(layout(starts));
            return;
        }
        for (int start = from; start <= latest[group] && layouts.size() < MOST_LAYOUTS; start++) {
            if (fits(group, start)) {
                starts[group] = start;
                place(group + 1, start + groups.get(group).size(), starts);
            }
        }
    }

    private boolean fits(int group, int start) {
        List<String> wanted = names.get(group);
        List<String> there = window(group, start);
        return inOrder
                ? there.equals(wanted)
                : there.containsAll(wanted) && wanted.stream().distinct().count() == wanted.size();
    }

    private List<String> window(int group, int start) {
        return labels.keys().subList(start, start + names.get(group).size());
    }

    private Map<Wanted, Column> layout(int[] starts) {
        Map<Wanted, Column> layout = new HashMap<>();
        IntStream.range(0, starts.length).forEach(group -> {
            List<String> there = window(group, starts[group]);
            for (int i = 0; i < there.size(); i++) {
                int offset = inOrder ? i : there.indexOf(names.get(group).get(i));
                layout.put(groups.get(group).get(i), labels.columns().get(starts[group] + offset));
            }
        });
        return layout;
    }
}
