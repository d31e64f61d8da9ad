package io.yeshql.build.internal.index;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a condition says about the rows of one table. */
sealed interface Filter {

    TableRead read();

    /** What is left of it while only these tables can give values. */
    Optional<Filter> given(Set<TableRead> known);

    /**
     * A comparison with a value.
     *
     * @param value what it is compared with
     * @param telling whether a scan is worth a report for its sake; not for a flag, or for what merely follows from others
     * @param offset where it starts in the statement, or where the view that has it is named
     */
    record Compared(TableRead read, Criterion criterion, Term value, boolean telling, int offset) implements Filter {
        @Override
        public Optional<Filter> given(Set<TableRead> known) {
            return known.containsAll(value.reads()) ? Optional.of(this) : Optional.empty();
        }

        boolean isEquality() {
            return criterion.operator().equals("=");
        }
    }

    /** An OR, each of whose branches filters the table. */
    record Either(TableRead read, List<List<Filter>> branches) implements Filter {
        @Override
        public Optional<Filter> given(Set<TableRead> known) {
            List<List<Filter>> left = branches.stream()
                    .map(branch -> branch.stream()
                            .flatMap(filter -> filter.given(known).stream())
                            .toList())
                    .toList();
            return left.contains(List.<Filter>of()) ? Optional.empty() : Optional.of(new Either(read, left));
        }
    }

    /** One that is not understood, such as a full-text or a spatial search. Some index may well serve it. */
    record Opaque(TableRead read, Set<TableRead> needs) implements Filter {
        @Override
        public Optional<Filter> given(Set<TableRead> known) {
            return known.containsAll(needs) ? Optional.of(this) : Optional.empty();
        }
    }

    /** The comparisons in it. */
    default Stream<Compared> comparisons() {
        if (this instanceof Either either) {
            return either.branches().stream().flatMap(List::stream).flatMap(Filter::comparisons);
        }
        return this instanceof Compared compared ? Stream.of(compared) : Stream.empty();
    }
}
