package io.yeshql.build.internal.index;

import io.yeshql.build.internal.index.Filter.Compared;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a planner concludes from equalities: {@code a.x = b.x AND b.x = ?} gives {@code a.x = ?}. */
final class Implications {

    private static final int MOST = 500;

    private record Equality(TableRead read, String subject, String value, Set<TableRead> sources) {
        static Equality of(Compared filter) {
            return new Equality(
                    filter.read(),
                    filter.criterion().subject(),
                    filter.criterion().value(),
                    filter.value().reads());
        }
    }

    private Implications() {}

    /** Those that are not among the filters yet. */
    static List<Compared> of(List<Filter> filters) {
        List<Compared> given = filters.stream()
                .flatMap(filter -> filter instanceof Compared compared && compared.isEquality()
                        ? Stream.of(compared)
                        : Stream.empty())
                .toList();
        Set<Equality> seen = given.stream().map(Equality::of).collect(Collectors.toCollection(HashSet::new));
        List<Compared> all = new ArrayList<>(given);
        for (int i = 0; i < Math.min(all.size(), MOST); i++) {
            Compared premise = all.get(i);
            for (Compared join : given) {
                if (join.value().owner().equals(Optional.of(premise.read()))
                        && premise.criterion().subject().equals(join.value().sql())
                        && !premise.value().reads().contains(join.read())) {
                    Criterion own = join.criterion();
                    // Any value, since the literal may not suit the type of this column.
                    Compared implied = new Compared(join.read(), own, premise.value(), false, join.offset());
                    if (seen.add(Equality.of(implied))) {
                        all.add(implied);
                    }
                }
            }
        }
        return all.subList(given.size(), all.size());
    }
}
