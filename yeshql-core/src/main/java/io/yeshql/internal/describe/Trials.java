package io.yeshql.internal.describe;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.SqlPart.Conditional;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import io.yeshql.internal.definition.Type;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The forms of a query that are worth checking. Their number grows with its optional parts, not with their combinations. */
public final class Trials {

    private Trials() {}

    /**
     * All parts on, which is first; all off; each {@code @if} alone with those around it; each constant of each
     * choice. Parts that test the same value switch together, as they do in a call.
     *
     * @param base says how placeholders expand
     */
    public static List<Selection> of(Query query, Selection base) {
        Set<Set<String>> alone = new LinkedHashSet<>();
        if (query.body() instanceof Body.Statement statement) {
            collect(statement.parts(), Set.of(), alone);
            if (statement.returning() != null) {
                collect(statement.returning().parts(), Set.of(), alone);
            }
        }
        Set<String> all = alone.stream().flatMap(Set::stream).collect(Collectors.toSet());
        Set<Selection> trials = new LinkedHashSet<>();
        trials.add(new Trial(base, all, Map.of()));
        trials.add(new Trial(base, Set.of(), Map.of()));
        alone.forEach(tests -> trials.add(new Trial(base, tests, Map.of())));
        for (Parameter parameter : query.parameters()) {
            if (parameter.headerType().nonNull() instanceof Type.Choice choice) {
                Selection.Expansion usual = base.expand(new Placeholder(parameter.name(), List.of(), parameter.at()));
                choice.constants().stream()
                        .map(constant -> new Selection.Fixed(constant.text()))
                        .filter(text -> !text.equals(usual))
                        .forEach(text -> trials.add(new Trial(base, all, Map.of(":" + parameter.name(), text))));
            }
        }
        return List.copyOf(trials);
    }

    private static void collect(List<SqlPart> parts, Set<String> around, Set<Set<String>> found) {
        for (SqlPart part : parts) {
            if (part instanceof Conditional conditional) {
                Set<String> tests = new HashSet<>(around);
                tests.add(conditional.test().spelling());
                found.add(tests);
                collect(conditional.parts(), tests, found);
            } else if (part instanceof SqlPart.In in) {
                in.items().forEach(item -> collect(item.parts(), around, found));
            }
        }
    }

    private record Trial(Selection base, Set<String> on, Map<String, Expansion> chosen) implements Selection {

        @Override
        public boolean includes(Conditional conditional) {
            return on.contains(conditional.test().spelling());
        }

        @Override
        public Expansion expand(Placeholder placeholder) {
            return chosen.getOrDefault(placeholder.spelling(), base.expand(placeholder));
        }

        @Override
        public Expansion expandItem(Placeholder placeholder) {
            return chosen.getOrDefault(placeholder.spelling(), base.expandItem(placeholder));
        }
    }
}
