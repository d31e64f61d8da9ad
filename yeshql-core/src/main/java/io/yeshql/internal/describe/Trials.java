package io.yeshql.internal.describe;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.SqlPart.Conditional;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import io.yeshql.internal.definition.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        Set<Set<String>> alone = eachAlone(query);
        Set<String> all = alone.stream().flatMap(Set::stream).collect(Collectors.toSet());
        Set<Selection> trials = new LinkedHashSet<>();
        trials.add(new Trial(base, all, Map.of()));
        trials.add(new Trial(base, Set.of(), Map.of()));
        alone.forEach(tests -> trials.add(new Trial(base, tests, Map.of())));
        otherChoices(query, base)
                .forEach((name, texts) -> texts.forEach(text -> trials.add(new Trial(base, all, Map.of(name, text)))));
        return List.copyOf(trials);
    }

    /** Every combination of parts and choices; empty if there are more than so many. */
    public static Optional<List<Selection>> every(Query query, Selection base, int most) {
        List<Trial> trials = new ArrayList<>(List.of(new Trial(base, Set.of(), Map.of())));
        for (String test :
                eachAlone(query).stream().flatMap(Set::stream).distinct().toList()) {
            if (trials.size() * 2L > most) {
                return Optional.empty();
            }
            trials.addAll(trials.stream().map(trial -> trial.with(test)).toList());
        }
        for (var choice : otherChoices(query, base).entrySet()) {
            if (trials.size() * (choice.getValue().size() + 1L) > most) {
                return Optional.empty();
            }
            trials.addAll(trials.stream()
                    .flatMap(trial -> choice.getValue().stream().map(text -> trial.with(choice.getKey(), text)))
                    .toList());
        }
        return Optional.of(List.copyOf(trials));
    }

    /** For each choice, the texts besides the one that the base gives. */
    private static Map<String, List<Selection.Fixed>> otherChoices(Query query, Selection base) {
        Map<String, List<Selection.Fixed>> others = new LinkedHashMap<>();
        for (Parameter parameter : query.parameters()) {
            if (parameter.headerType().nonNull() instanceof Type.Choice choice) {
                Placeholder placeholder = new Placeholder(parameter.name(), List.of(), parameter.at());
                others.put(
                        placeholder.spelling(),
                        choice.constants().stream()
                                .map(constant -> new Selection.Fixed(constant.text()))
                                .filter(text -> !text.equals(base.expand(placeholder)))
                                .toList());
            }
        }
        return others;
    }

    private static Set<Set<String>> eachAlone(Query query) {
        Set<Set<String>> alone = new LinkedHashSet<>();
        if (query.body() instanceof Body.Statement statement) {
            collect(statement.parts(), Set.of(), alone);
            if (statement.returning() != null) {
                collect(statement.returning().parts(), Set.of(), alone);
            }
        }
        return alone;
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

        Trial with(String test) {
            Set<String> more = new HashSet<>(on);
            more.add(test);
            return new Trial(base, more, chosen);
        }

        Trial with(String choice, Expansion text) {
            Map<String, Expansion> more = new HashMap<>(chosen);
            more.put(choice, text);
            return new Trial(base, on, more);
        }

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
