package io.yeshql.internal.column;

import java.util.ArrayList;
import java.util.List;

/** The members of a record that have no column by name: its values if it has no prefix, and its own such records. */
record ColumnRun(String path, List<Part> parts) {
    /** A value, or a nested record. */
    sealed interface Part {}

    /** A value that takes a column of the run. */
    record Own(Wanted value) implements Part {}

    /** A record inside this one. */
    record Inner(ColumnRun run) implements Part {}

    /**
     * The groups of values that need adjacent columns, from left to right. A record that is declared between two values
     * is either embedded there, as an address is in its table, or follows them, as a joined table does.
     */
    List<List<Wanted>> groups(boolean embedded) {
        List<List<Wanted>> groups = new ArrayList<>();
        List<Wanted> own = new ArrayList<>();
        int left = values().size();
        for (Part part : parts) {
            if (part instanceof Own value) {
                if (own.isEmpty()) {
                    groups.add(own);
                }
                own.add(value.value());
                left--;
            } else if (embedded && !own.isEmpty() && left > 0) {
                ((Inner) part).run().groups(true).forEach(own::addAll);
            } else {
                groups.addAll(((Inner) part).run().groups(embedded));
            }
        }
        return groups;
    }

    /** Each record with its values, for a message. */
    List<String> spellings() {
        List<String> spellings = new ArrayList<>();
        if (!values().isEmpty()) {
            spellings.add(path + " (" + String.join(", ", values()) + ")");
        }
        for (Part part : parts) {
            if (part instanceof Inner inner) {
                spellings.addAll(inner.run().spellings());
            }
        }
        return spellings;
    }

    private List<String> values() {
        return parts.stream()
                .filter(Own.class::isInstance)
                .map(part -> ((Own) part).value().name())
                .toList();
    }
}
