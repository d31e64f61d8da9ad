package io.yeshql.internal.describe;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms of a query that are worth checking. Their number grows with its optional parts, not with their combinations. */
public final class Trials {

    private Trials() {}

    /**
     * All parts on, which is first; all off; each {@code @if} alone with those around it; each {@code @else} with all
     * that does not exclude it; each constant of each choice. Parts that test the same value switch together, as they
     * do in a call. A form that no call may send is left out.
     *
     * @param base says how placeholders expand
     */
    public static List<Selection> of(Query query, Selection base) {
        List<Branch> branches = branchesOf(query);
        List<Selection> trials = of(query, base, branches);
        return branches.isEmpty() ? trials : allowed(query, trials);
    }

    /** The different texts that {@link #of} comes to, each rendered once. */
    public static List<RenderedSql> texts(Query query, Selection base, Function<Selection, RenderedSql> renderer) {
        List<Selection> trials = of(query, base, branchesOf(query));
        Map<String, RenderedSql> texts = new LinkedHashMap<>();
        for (Selection trial : trials) {
            RenderedSql rendered = renderer.apply(trial);
            if (rendered.refusal() == null) {
                texts.putIfAbsent(rendered.sql(), rendered);
            }
        }
        return texts.isEmpty() ? List.of(renderer.apply(trials.get(0))) : List.copyOf(texts.values());
    }

    private static List<Selection> of(Query query, Selection base, List<Branch> branches) {
        Map<String, List<Selection.Fixed>> choices = otherChoices(query, base);
        if (branches.isEmpty() && choices.isEmpty()) {
            return List.of(base);
        }
        Set<String> all =
                branches.stream().flatMap(branch -> branch.tests().stream()).collect(Collectors.toSet());
        Set<Selection> trials = new LinkedHashSet<>();
        trials.add(new Trial(base, all, Map.of()));
        trials.add(new Trial(base, Set.of(), Map.of()));
        branches.forEach(branch -> trials.add(new Trial(base, branch.on(), Map.of())));
        choices.forEach((name, texts) -> texts.forEach(text -> trials.add(new Trial(base, all, Map.of(name, text)))));
        for (Branch branch : branches) {
            if (!branch.off().isEmpty()) {
                Set<String> on = all.stream()
                        .filter(test -> !branch.off().contains(test))
                        .collect(Collectors.toSet());
                trials.add(new Trial(base, on, Map.of()));
                for (SqlPart part : branch.parts()) {
                    String name = part instanceof Placeholder placeholder ? placeholder.spelling() : "";
                    choices.getOrDefault(name, List.of())
                            .forEach(text -> trials.add(new Trial(base, on, Map.of(name, text))));
                }
            }
        }
        return List.copyOf(trials);
    }

    /** Every combination of parts and choices that a call may send; empty if there are more than so many. */
    public static Optional<List<Selection>> every(Query query, Selection base, int most) {
        List<Trial> trials = new ArrayList<>(List.of(new Trial(base, Set.of(), Map.of())));
        List<String> tests = branchesOf(query).stream()
                .flatMap(branch -> branch.tests().stream())
                .distinct()
                .toList();
        for (String test : tests) {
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
        return Optional.of(tests.isEmpty() ? List.copyOf(trials) : allowed(query, List.copyOf(trials)));
    }

    /** Where all are refused the first stays, so that the database says what is wrong with it. */
    private static List<Selection> allowed(Query query, List<Selection> trials) {
        List<Selection> allowed = trials.stream()
                .filter(trial -> RenderedSql.of(query, query.lexedAs(), trial).refusal() == null)
                .toList();
        return allowed.isEmpty() ? trials.subList(0, 1) : allowed;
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

    private static List<Branch> branchesOf(Query query) {
        List<Branch> found = new ArrayList<>();
        if (query.body() instanceof Body.Statement statement) {
            Branch whole = new Branch(Set.of(), Set.of(), List.of());
            collect(statement.parts(), whole, found);
            if (statement.returning() != null) {
                collect(statement.returning().parts(), whole, found);
            }
        }
        return found;
    }

    private static void collect(List<SqlPart> parts, Branch around, List<Branch> found) {
        for (SqlPart part : parts) {
            if (part instanceof Conditional conditional) {
                Branch branch =
                        new Branch(new HashSet<>(around.on()), new HashSet<>(around.off()), conditional.parts());
                (conditional.otherwise() ? branch.off() : branch.on())
                        .add(conditional.test().spelling());
                found.add(branch);
                collect(conditional.parts(), branch, found);
            } else if (part instanceof SqlPart.In in) {
                in.items().forEach(item -> collect(item.parts(), around, found));
            }
        }
    }

    /** Optional parts, with the tests that have to hold and to fail for them to be sent. */
    private record Branch(Set<String> on, Set<String> off, List<SqlPart> parts) {

        List<String> tests() {
            return Stream.concat(on.stream(), off.stream()).toList();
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
