package io.yeshql.internal.outline;

import java.util.List;
import java.util.stream.Stream;

/** Follows a column of a sub-query in FROM, or of a WITH, to where the statement uses it. */
final class ResultColumns {
    private static final int MOST_STEPS = 8;

    private ResultColumns() {}

    /** The meetings of a value, and where they end in such a column, those of that column's first use. */
    static List<Meeting> followed(List<Meeting> own, List<Meetings.Met> uses) {
        List<Meeting> all = own;
        for (int step = 0; step < MOST_STEPS && all.get(all.size() - 1) instanceof Meeting.Selected selected; step++) {
            List<Meeting> best = List.of();
            for (Meetings.Met use : uses) {
                Meeting last = use.meetings().get(use.meetings().size() - 1);
                boolean settles = last instanceof Meeting.Compared || last instanceof Meeting.Stored;
                if ((settles || (best.isEmpty() && last instanceof Meeting.Selected && !all.contains(last)))
                        && refersTo(use.column(), selected)) {
                    best = use.meetings();
                    if (settles) {
                        break;
                    }
                }
            }
            if (best.isEmpty()) {
                break;
            }
            all = Stream.concat(all.stream(), best.stream()).toList();
        }
        return all;
    }

    private static boolean refersTo(Expression column, Meeting.Selected selected) {
        List<Node> path = column.nodes();
        for (Scope scope : column.scope().outwards()) {
            for (TableUse use : scope.tables()) {
                TableUse table = scope.commonTable(use).orElse(use);
                if (table.query().contains(selected.scope())
                        && (path.size() == 1
                                ? scope == column.scope()
                                : use.isCalled(Nodes.qualifier(path).name()))) {
                    return column.name()
                            .equalsIgnoreCase(nameOf(
                                    use.columns().isEmpty() ? table.columns() : use.columns(),
                                    table.query().get(0),
                                    selected.position()));
                }
            }
        }
        return false;
    }

    private static String nameOf(List<Node> given, Scope query, int position) {
        if (!given.isEmpty()) {
            return Nodes.get(given, position).name();
        }
        List<Item> items = query.items();
        return position < items.size()
                ? items.get(position).label().map(Node::name).orElse("")
                : "";
    }
}
