package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.NullBinding;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.spring.internal.value.ArrayElements;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Surroundings;
import io.yeshql.spring.internal.value.ValueType;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the strings of a statement that have to be sent with a type. All others go untyped, as a quoted literal
 * does: with one, PostgreSQL would pick other operators for citext, and none for inet or an enum.
 */
final class TextTyping {
    private static final String UNDETERMINED = "42P18";
    private static final Set<String> MAY_NEED_A_TYPE = Set.of("42725", "42804", "42883");
    private static final Pattern NUMBER = Pattern.compile("\\$(\\d{1,5})");

    /** Each doubles the combinations to try. */
    private static final int MOST_FUNCTIONS = 5;

    private final Surroundings surroundings;
    private final Function<Set<Integer>, NullBinding> nulls;
    private final List<Integer> open = new ArrayList<>();
    private final Set<Integer> typed = new HashSet<>();

    /** The function sets nulls as a call would, given the strings that have a type. */
    TextTyping(Surroundings surroundings, Function<Set<Integer>, NullBinding> nulls) {
        this.surroundings = surroundings;
        this.nulls = nulls;
    }

    /** Their indexes, counted from 0. */
    Set<Integer> typed() {
        for (int i = 0; i < surroundings.arguments().size(); i++) {
            Placement placement = surroundings.at(i);
            if (isText(surroundings.arguments().get(i).type()) && !placement.meetsColumn()) {
                (placement.isNullTest() ? typed : open).add(i);
            }
        }
        if (!open.isEmpty()) {
            typed.addAll(surroundings.ask(this::search).orElseGet(this::guess));
        }
        return typed;
    }

    private static boolean isText(ValueType declared) {
        ValueType type = ArrayElements.bare(declared);
        return type instanceof ValueType.Enumerated
                || (type instanceof ValueType.Builtin builtin
                        && (builtin.scalar() == Scalar.STRING || builtin.scalar() == Scalar.CHARACTER));
    }

    /** Where the database cannot be asked: a function may not take an untyped argument, but an operator does. */
    private Set<Integer> guess() {
        return open.stream()
                .filter(i -> isAppended(i)
                        || surroundings.at(i).nearest() instanceof Meeting.Passed
                        || surroundings.at(i).nearest() == Meeting.Role.UNKNOWN)
                .collect(Collectors.toSet());
    }

    /**
     * {@code to_jsonb(?)} needs a type, but its error does not say which placeholder it is about. So the functions and
     * operators are given typed arguments in turn, the fewest first.
     */
    private Optional<Set<Integer>> search(Describer describer) throws SQLException {
        List<List<Integer>> groups = List.copyOf(open.stream()
                .collect(Collectors.groupingBy(this::taker, TreeMap::new, Collectors.toList()))
                .values());
        List<Integer> mixes = groups.size() > MOST_FUNCTIONS
                ? List.of(0, -1)
                : IntStream.range(0, 1 << groups.size())
                        .boxed()
                        .sorted(Comparator.comparing(Integer::bitCount))
                        .toList();
        for (int mix : mixes) {
            Set<Integer> trial = new HashSet<>(typed);
            IntStream.range(0, groups.size())
                    .filter(group -> (mix >> group & 1) == 1)
                    .forEach(group -> trial.addAll(groups.get(group)));
            try {
                return accepted(describer, trial) ? Optional.of(trial) : Optional.empty();
            } catch (SQLException e) {
                String state = String.valueOf(e.getSQLState());
                if (!state.startsWith("42") && !state.startsWith("22") && !state.startsWith("0A")) {
                    throw e;
                }
                if (mix == 0 && !MAY_NEED_A_TYPE.contains(state)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    /** Adds to the trial what the database asks for. False if it cannot be asked. */
    private boolean accepted(Describer describer, Set<Integer> trial) throws SQLException {
        while (true) {
            try {
                List<Optional<DatabaseType>> types = describer.parameters(
                        surroundings.sql(), surroundings.arguments().size(), nulls.apply(trial));
                // In "tags || ?" a literal would be an array. A String is one more element, as it always was.
                List<Integer> elements = open.stream()
                        .filter(i -> isAppended(i)
                                && i < types.size()
                                && types.get(i)
                                        .filter(type -> type.jdbcType() == Types.ARRAY)
                                        .isPresent())
                        .toList();
                if (!trial.addAll(elements)) {
                    return !types.isEmpty();
                }
            } catch (SQLException e) {
                Matcher number = NUMBER.matcher(String.valueOf(e.getMessage()));
                int index = UNDETERMINED.equals(e.getSQLState()) && number.find()
                        ? Integer.parseInt(number.group(1)) - 1
                        : -1;
                if (!open.contains(index) || !trial.add(index)) {
                    throw e;
                }
            }
        }
    }

    private boolean isAppended(int index) {
        return surroundings.at(index).nearest() instanceof Meeting.Operand operand
                && operand.operator().equals("||");
    }

    private String taker(int index) {
        Meeting meeting = surroundings.at(index).nearest();
        return meeting instanceof Meeting.Passed passed
                ? passed.call().name()
                : meeting instanceof Meeting.Operand operand ? operand.operator() : "";
    }
}
