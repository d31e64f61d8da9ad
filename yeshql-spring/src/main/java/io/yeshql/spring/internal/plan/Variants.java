package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart.Conditional;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import io.yeshql.internal.describe.Describer;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Setbacks;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.lang.reflect.Array;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** The texts of one statement: one for each mix of optional parts, choices and list sizes, rendered on first use. */
public final class Variants {
    static final int MOST_CACHED = 256;

    /** Rendering a longer text costs little beside binding and sending it. */
    private static final int LONGEST_CACHED_LIST = 1000;

    private static final int NULL = -1;

    private final Query query;
    private final Planner planner;
    private final boolean batch;
    private final Inputs inputs;

    /** What decides the text. A call's state has one number for each test, then each choice, then each list. */
    private final Argument[] tests;

    private final Input.Choice[] choices;
    private final Input.Spread[] lists;
    private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();

    private volatile @Nullable Variant only;
    private volatile Setbacks setbacks = Setbacks.NONE;
    private final Map<State, Mix> mixes = new ConcurrentHashMap<>();
    private final Map<State, Variant> cache = new ConcurrentHashMap<>();

    Variants(Query query, Planner planner, boolean batch, Inputs inputs) {
        this.query = query;
        this.planner = planner;
        this.batch = batch;
        this.inputs = inputs;
        this.tests = placed(inputs.tests(), Argument.class).toArray(new Argument[0]);
        this.choices = placed(inputs.byPlaceholder(), Input.Choice.class).toArray(new Input.Choice[0]);
        this.lists = placed(inputs.byPlaceholder(), Input.Spread.class).toArray(new Input.Spread[0]);
    }

    /** The arguments, followed by a copy of each list that is spread out. */
    public @Nullable Object[] prepare(@Nullable Object[] arguments) {
        if (lists.length == 0) {
            return arguments;
        }
        @Nullable Object[] prepared = Arrays.copyOf(arguments, inputs.width());
        for (int i = 0; i < lists.length; i++) {
            prepared[lists[i].copy()] = elementsOf(i, prepared);
        }
        return prepared;
    }

    /** Takes the arguments that {@link #prepare} gave. */
    public Variant select(@Nullable Object[] arguments) {
        Variant fixed = only;
        if (fixed != null) {
            return fixed;
        }
        int[] numbers = new int[tests.length + choices.length + lists.length];
        int place = 0;
        for (Argument test : tests) {
            numbers[place++] = isPresent(test.peek(arguments)) ? 1 : 0;
        }
        for (Input.Choice choice : choices) {
            Object constant = choice.argument().peek(arguments);
            numbers[place++] = constant == null ? NULL : choice.constants().indexOf(constant);
        }
        for (Input.Spread list : lists) {
            numbers[place++] = arguments[list.copy()] instanceof Object[] elements
                    ? (list.whole() == null ? elements.length : 1)
                    : NULL;
        }
        State state = new State(numbers);
        Variant variant = cache.get(state);
        return variant != null ? variant : plan(state);
    }

    /** Every optional part, the first constant of each choice, and lists of one. */
    public Selection everything() {
        int[] numbers = new int[places.size()];
        Arrays.fill(numbers, 1);
        Arrays.fill(numbers, tests.length, tests.length + choices.length, 0);
        return new Selected(numbers);
    }

    /** What fills each {@code ?} of a text of this statement whose lists have one element, as a call would decide it. */
    public List<Filling> fillings(RenderedSql rendered, Describer describer) {
        Mix.Decision decision = new Mix(rendered, inputs, planner, Setbacks.NONE).decide(() -> describer, false);
        List<Filling> fillings = new ArrayList<>();
        for (int i = 0; i < rendered.uses().size(); i++) {
            Placeholder placeholder = rendered.uses().get(i).placeholder();
            Iterator<Binding> bindings = decision.bindings().get(i).iterator();
            inputs.valuesOf(placeholder)
                    .forEach(value -> fillings.add(new Filling(placeholder, value.type(), bindings.next())));
        }
        return fillings;
    }

    /** After a failure that a change of the schema could explain, the next call decides anew how to send its arguments. */
    public void failed(Throwable thrown) {
        if (thrown.getCause() instanceof SQLException cause
                && planner.values().storage().mayBeOutdated(cause)) {
            setbacks = setbacks.and(cause);
        } else if (!(thrown instanceof ValueException)) {
            return;
        }
        mixes.clear();
        cache.clear();
        only = null;
    }

    int cached() {
        return cache.size();
    }

    private <T> List<T> placed(IdentityHashMap<?, ?> parts, Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Map.Entry<?, ?> part : parts.entrySet()) {
            if (kind.isInstance(part.getValue())) {
                places.put(part.getKey(), places.size());
                found.add(kind.cast(part.getValue()));
            }
        }
        return found;
    }

    private Variant plan(State state) {
        RenderedSql rendered = render(state);
        String refusal = rendered.refusal();
        if (refusal != null) {
            throw new ArgumentException(refusal);
        }
        long count = 0;
        for (RenderedSql.Use use : rendered.uses()) {
            count += use.expansion() instanceof Selection.Spread spread ? (long) spread.size() * spread.width() : 1;
        }
        planner.checkPlaceholders(count);
        Variant variant = new Variant(rendered, mixOf(state, rendered), inputs, planner);
        if (places.isEmpty()) {
            only = variant;
        } else if (count <= LONGEST_CACHED_LIST) {
            if (cache.size() >= MOST_CACHED) {
                cache.clear();
            }
            cache.put(state, variant);
        }
        return variant;
    }

    private Mix mixOf(State state, RenderedSql rendered) {
        int[] numbers = state.numbers.clone();
        for (int i = tests.length + choices.length; i < numbers.length; i++) {
            numbers[i] = Math.min(numbers[i], 1);
        }
        if (mixes.size() >= MOST_CACHED) {
            mixes.clear();
        }
        State shortened = new State(numbers);
        Mix mix = mixes.get(shortened);
        if (mix == null) {
            mix = new Mix(shortened.equals(state) ? rendered : render(shortened), inputs, planner, setbacks);
            mixes.put(shortened, mix);
        }
        return mix;
    }

    private RenderedSql render(State state) {
        Selection selection = new Selected(state.numbers);
        return batch
                ? RenderedSql.withoutReturning(query, planner.dialect(), selection)
                : RenderedSql.of(query, planner.dialect(), selection);
    }

    /** A list that is used twice is copied once, since an {@code Iterable} may not give its elements again. */
    private @Nullable Object elementsOf(int list, @Nullable Object[] prepared) {
        Argument argument = lists[list].argument();
        for (int i = 0; i < list; i++) {
            if (lists[i].argument().spelling().equals(argument.spelling())) {
                return prepared[lists[i].copy()];
            }
        }
        Object value = argument.peek(prepared);
        if (value instanceof Collection<?> collection) {
            return collection.toArray();
        }
        if (value instanceof Iterable<?> iterable) {
            return StreamSupport.stream(iterable.spliterator(), false).toArray();
        }
        return value == null ? null : ObjectUtils.toObjectArray(value);
    }

    private static boolean isPresent(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof Collection<?> collection) {
            return !collection.isEmpty();
        }
        return value != null && (!value.getClass().isArray() || value instanceof byte[] || Array.getLength(value) > 0);
    }

    /** One {@code ?}. */
    public record Filling(Placeholder placeholder, ValueType type, Binding binding) {}

    private static final class State {
        private final int[] numbers;

        State(int[] numbers) {
            this.numbers = numbers;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof State state && Arrays.equals(numbers, state.numbers);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(numbers);
        }
    }

    private final class Selected implements Selection {
        private final int[] numbers;

        Selected(int[] numbers) {
            this.numbers = numbers;
        }

        @Override
        public boolean includes(Conditional conditional) {
            return numberOf(conditional) == 1;
        }

        @Override
        public Expansion expand(Placeholder placeholder) {
            Input input = inputs.byPlaceholder().get(placeholder);
            if (input == null) {
                // Verification asks about a parameter as such, and not about one use of it.
                return Selection.everything(query).expand(placeholder);
            }
            if (input instanceof Input.Value) {
                return new Single();
            }
            int number = numberOf(placeholder);
            if (number == NULL) {
                throw new ArgumentException(
                        placeholder.spelling() + " is null, which no SQL stands for; to leave it out,"
                                + " put it under '-- @if " + placeholder.spelling() + "'");
            }
            return input instanceof Input.Choice choice
                    ? new Fixed(choice.texts().get(number))
                    : new Spread(number, ((Input.Spread) input).columns().size());
        }

        private int numberOf(Object part) {
            return numbers[Objects.requireNonNull(places.get(part))];
        }
    }
}
