package io.yeshql.build.internal.release;

import io.yeshql.build.internal.database.Schema;
import io.yeshql.build.internal.database.ScratchDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The hazards of a release's queries before today's migrations and after each, which tell what is new, and since when. */
final class Timeline {

    /**
     * The schema after one migration.
     *
     * @param livable whether it accepts every query that today's does, so that the release may have run on it
     */
    private record Step(String migration, Map<ReleasedQuery, Map<String, Hazard>> hazards, boolean livable) {}

    private final Map<ReleasedQuery, Map<String, Hazard>> today;
    private final List<Step> steps = new ArrayList<>();

    /** Under the release's own schema; none where that is not known. */
    private Map<ReleasedQuery, Map<String, Hazard>> released = Map.of();

    /** Whether the steps lead through the whole history. */
    private boolean whole;

    /** The one file in which today's schema differs from the release's, if there is just one. */
    private String onlyChange = "";

    Timeline(Map<ReleasedQuery, Map<String, Hazard>> today) {
        this.today = today;
    }

    /**
     * Builds the release's own schema, and goes on from there if there is anything to explain.
     *
     * @param exact whether today's schema is the one that the scratch database is given
     */
    void startFrom(Schema own, ScratchDatabase scratch, boolean exact) throws IOException {
        List<Path> changed = scratch.schema().changedSince(own);
        onlyChange =
                exact && changed.size() == 1 ? String.valueOf(changed.get(0).getFileName()) : "";
        List<ReleasedQuery> broken = new ArrayList<>();
        scratch.replay(own, (migration, connection) -> {
            try (Survey survey = new Survey(connection, scratch.dialect())) {
                steps.add(new Step(migration, survey.of(steps.isEmpty() ? today.keySet() : broken), true));
            }
            if (steps.size() == 1 && !steps.get(0).hazards().values().stream().allMatch(Hazard::rejectWhole)) {
                released = steps.get(0).hazards();
                today.forEach((query, hazards) -> {
                    if (hazards.values().stream().anyMatch(hazard -> isFault(query, hazard))) {
                        broken.add(query);
                    }
                });
            }
            return !broken.isEmpty() && onlyChange.isEmpty();
        });
    }

    /** For want of the release's own schema, goes through all of today's history. */
    void startFromNothing(ScratchDatabase scratch) throws IOException {
        steps.clear();
        onlyChange = "";
        List<ReleasedQuery> suspects = new ArrayList<>();
        Deque<ReleasedQuery> accepted = new ArrayDeque<>();
        today.forEach((query, hazards) -> {
            if (hazards.values().stream().anyMatch(hazard -> hazard.weight() != Hazard.Weight.RELATIVE)) {
                suspects.add(query);
            }
            if (!Hazard.rejectWhole(hazards)) {
                accepted.add(query);
            }
        });
        if (!suspects.isEmpty()) {
            scratch.replay(null, (migration, connection) -> {
                try (Survey survey = new Survey(connection, scratch.dialect())) {
                    steps.add(new Step(migration, survey.of(suspects), acceptsAll(survey, accepted)));
                }
                return true;
            });
            whole = scratch.schema().keepsHistory();
        }
    }

    /** It starts at the query that the schema before refused, since this one will most likely refuse it too. */
    private static boolean acceptsAll(Survey survey, Deque<ReleasedQuery> queries) throws SQLException {
        for (int i = 0; i < queries.size(); i++) {
            if (Hazard.rejectWhole(survey.of(queries.getFirst()))) {
                return false;
            }
            queries.addLast(queries.removeFirst());
        }
        return true;
    }

    boolean knowsRelease() {
        return !released.isEmpty();
    }

    /** Whether the release's own schema refuses it too, as it does a query for another database. */
    boolean neverRanHere(ReleasedQuery query) {
        return Hazard.rejectWhole(released.getOrDefault(query, Map.of()))
                && Hazard.rejectWhole(today.getOrDefault(query, Map.of()));
    }

    /** Whether no schema that is known, today's or an earlier one, accepts it. */
    boolean fitsNone(ReleasedQuery query) {
        return Stream.concat(Stream.of(today), steps.stream().map(Step::hazards))
                .allMatch(hazards -> Hazard.rejectWhole(hazards.getOrDefault(query, Map.of())));
    }

    boolean isFault(ReleasedQuery query, Hazard hazard) {
        Map<String, Hazard> before = released.get(query);
        if (before != null) {
            return Hazard.rejectWhole(before)
                    ? !neverRanHere(query) && hazard.weight() == Hazard.Weight.CERTAIN
                    : hazard.isNewSince(before);
        }
        return switch (hazard.weight()) {
            case CERTAIN -> true;
            case LIKELY, POSSIBLE -> steps.stream().anyMatch(step -> step.livable() && lacks(step, query, hazard));
            case RELATIVE -> false;
        };
    }

    /** Of a hazard that is no fault: whether nothing tells if it is new. */
    boolean isOpenQuestion(Hazard hazard) {
        return hazard.weight() == Hazard.Weight.LIKELY && !knowsRelease() && !whole;
    }

    /** The migration since which a fault has been there. */
    Optional<String> blame(ReleasedQuery query, Hazard hazard) {
        if (!onlyChange.isEmpty()) {
            return Optional.of(onlyChange);
        }
        if (steps.stream().noneMatch(step -> lacks(step, query, hazard))) {
            return Optional.empty();
        }
        // A query can be rejected for one reason after another, and the message tells of the last.
        return since(query, hazard, then -> then.predicate().equals(hazard.predicate()))
                .or(() -> since(query, hazard, then -> then.room() <= hazard.room()));
    }

    private Optional<String> since(ReleasedQuery query, Hazard hazard, Predicate<Hazard> same) {
        int first = steps.size();
        while (first > 0
                && Optional.ofNullable(steps.get(first - 1)
                                .hazards()
                                .getOrDefault(query, Map.of())
                                .get(hazard.key()))
                        .filter(same)
                        .isPresent()) {
            first--;
        }
        return first == 0 || first == steps.size()
                ? Optional.empty()
                : Optional.of(steps.get(first).migration());
    }

    private static boolean lacks(Step step, ReleasedQuery query, Hazard hazard) {
        Map<String, Hazard> then = step.hazards().get(query);
        return then != null && !Hazard.rejectWhole(then) && hazard.isNewSince(then);
    }
}
