package io.yeshql.build.internal.index;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the filters of one table before the planner. Each question is asked once in a build. */
final class Lookups {

    private record Question(Lookup lookup, @Nullable NewIndex with) {}

    /** A refusal is the database's words. */
    private record Answer(boolean found, @Nullable String refusal) {}

    private final Indexing indexing;
    private final Map<Question, Answer> answers = new HashMap<>();
    private @Nullable String doubt;

    Lookups(Indexing indexing) {
        this.indexing = indexing;
    }

    Indexing indexing() {
        return indexing;
    }

    /** Why a table was taken to be served without an answer, if one was since this was last asked. */
    Optional<String> takeDoubt() {
        Optional<String> taken = Optional.ofNullable(doubt);
        doubt = null;
        return taken;
    }

    /** Whether the table's indexes serve the filters; in doubt, yes. */
    boolean serves(StoredTable table, List<Filter> filters) {
        if (filters.stream().anyMatch(Filter.Opaque.class::isInstance)) {
            return true;
        }
        Lookup lookup = lookup(table, filters);
        if (!lookup.criteria().isEmpty()) {
            Answer answer = ask(new Question(lookup, null));
            doubt = answer.refusal() == null ? doubt : answer.refusal();
            if (answer.found() || answer.refusal() != null) {
                return true;
            }
        }
        return filters.stream()
                .anyMatch(filter -> filter instanceof Filter.Either either
                        && canCombine(either)
                        && either.branches().stream().allMatch(branch -> serves(table, within(branch, filters))));
    }

    /** Whether they would with this index. */
    boolean proves(NewIndex index, List<Filter> filters) {
        return ask(new Question(lookup(index.table(), filters), index)).found();
    }

    /** A branch of an OR, with the comparisons that hold beside that OR. */
    static List<Filter> within(List<Filter> branch, List<Filter> around) {
        return Stream.concat(branch.stream(), around.stream().filter(Filter.Compared.class::isInstance))
                .toList();
    }

    /** One index does for branches that all test the same column. */
    boolean canCombine(Filter.Either either) {
        return indexing.combinesIndexes()
                || either.comparisons()
                        .map(each -> each.criterion().subject())
                        .anyMatch(subject -> either.branches().stream()
                                .allMatch(branch -> branch.stream()
                                        .flatMap(Filter::comparisons)
                                        .anyMatch(each ->
                                                each.criterion().subject().equals(subject))));
    }

    private static Lookup lookup(StoredTable table, List<Filter> filters) {
        return new Lookup(
                table,
                filters.stream()
                        .filter(Filter.Compared.class::isInstance)
                        .flatMap(Filter::comparisons)
                        .map(Filter.Compared::criterion)
                        .distinct()
                        .toList());
    }

    private Answer ask(Question question) {
        return answers.computeIfAbsent(question, key -> {
            try {
                return new Answer(
                        key.with() == null
                                ? indexing.finds(key.lookup())
                                : indexing.findsWith(key.lookup(), key.with()),
                        null);
            } catch (SQLException e) {
                return new Answer(false, String.valueOf(e.getMessage()));
            }
        });
    }
}
