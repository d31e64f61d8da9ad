package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.SqlPart.Conditional;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.spring.internal.type.Accessor;
import io.yeshql.spring.internal.type.Accessors;
import io.yeshql.spring.internal.type.TypeUse;
import io.yeshql.spring.internal.type.ValueTypes;
import io.yeshql.spring.internal.value.Fields;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Works out, once, what each placeholder and each {@code @if} of a statement reads from the arguments. */
final class Inputs {

    private static final int DEEPEST_RECORD = 4;

    private final IdentityHashMap<Placeholder, Input> inputs = new IdentityHashMap<>();
    private final IdentityHashMap<Conditional, Argument> tests = new IdentityHashMap<>();
    private final Map<String, Argument> arguments;
    private final Query query;
    private final Planner planner;

    private final Diagnostics diagnostics;
    private int width;

    /** The arguments are keyed by their parameters' names; the width is the length of a call's array of them. */
    Inputs(
            Query query,
            Body.Statement statement,
            Map<String, Argument> arguments,
            int width,
            Planner planner,
            Diagnostics diagnostics) {
        this.query = query;
        this.arguments = arguments;
        this.width = width;
        this.planner = planner;

        this.diagnostics = diagnostics;
        visit(statement.parts(), 0);
        if (statement.returning() != null) {
            visit(statement.returning().parts(), 0);
        }
    }

    IdentityHashMap<Placeholder, Input> byPlaceholder() {
        return inputs;
    }

    IdentityHashMap<Conditional, Argument> tests() {
        return tests;
    }

    Input of(Placeholder placeholder) {
        return Objects.requireNonNull(inputs.get(placeholder));
    }

    /** The length of the array of arguments with a copy of each spread list after them. */
    int width() {
        return width;
    }

    /** The number is that of the items of an IN, where the parts are a placeholder that is one of them by itself; else 0. */
    private void visit(List<SqlPart> parts, int items) {
        for (SqlPart part : parts) {
            if (part instanceof Placeholder placeholder) {
                attempt(placeholder, () -> inputs.put(placeholder, input(placeholder, items)));
            } else if (part instanceof SqlPart.In in) {
                in.items()
                        .forEach(item ->
                                visit(item.parts(), item.alone() ? in.items().size() : 0));
            } else if (part instanceof Conditional conditional) {
                attempt(conditional.test(), () -> tests.put(conditional, tested(argument(conditional.test()))));
                visit(conditional.parts(), 0);
            }
        }
    }

    private void attempt(Placeholder placeholder, Runnable step) {
        try {
            step.run();
        } catch (ValueException e) {
            diagnostics.error(placeholder.at(), placeholder.spelling() + ": " + e.getMessage());
        }
    }

    private Argument tested(Argument argument) {
        Class<?> type = planner.types().classOf(argument.type());

        if (type == Iterable.class) {
            throw new ValueException(
                    "@if cannot tell whether an Iterable is empty without using it up; take a Collection");
        }
        return argument;
    }

    private Argument argument(Placeholder placeholder) {
        Argument argument = opened(Objects.requireNonNull(arguments.get(placeholder.parameter())));
        for (String property : placeholder.properties()) {
            Accessor getter = planner.accessors().named(argument.type(), property);
            argument = opened(argument.then(argument.spelling() + "." + property, getter, getter.type()));
        }
        Type declared = query.propertyType(placeholder).orElse(null);
        return declared == null
                ? argument
                : argument.as(new TypeUse(declared, argument.type().java()));
    }

    /** An empty {@code Optional} is null, unless a codec has its own way with it. */
    private Argument opened(Argument argument) {
        return planner.types().hasCodec(argument.type())
                ? argument
                : Accessors.content(argument.type())
                        .map(content -> argument.then(argument.spelling(), content, content.type()))
                        .orElse(argument);
    }

    private Input input(Placeholder placeholder, int items) {
        Argument argument = argument(placeholder);
        TypeUse type = argument.type();
        if (type.header().nonNull() instanceof Type.Choice choice) {
            Map<Object, String> texts =
                    ValueTypes.texts(choice.constants(), planner.types().classOf(type));
            return new Input.Choice(argument, List.copyOf(texts.keySet()), List.copyOf(texts.values()));
        }
        if (items == 0 || !planner.types().isList(type)) {
            return value(argument);
        }
        Argument element = Argument.at("an element of " + argument.spelling(), 0, type.element());
        List<Accessor> components = planner.types().of(element.type()).isPresent()
                ? List.of()
                : planner.accessors().components(element.type());
        List<Input.Value> columns = new ArrayList<>();
        for (Accessor getter : components) {
            Argument component =
                    element.then("'" + getter.name() + "' of " + element.spelling(), getter, getter.type());
            columns.add(value(opened(component)));
        }
        if (!columns.isEmpty()) {
            return new Input.Spread(argument, width++, List.copyOf(columns), null);
        }
        Input.Value only = value(element);
        return new Input.Spread(
                argument,
                width++,
                List.of(only),
                items == 1 ? planner.values().storage().wholeList(only.type()) : null);
    }

    private Input.Value value(Argument argument) {
        TypeUse type = argument.type();
        return new Input.Value(
                argument, typeOf(type, 0).orElseGet(() -> planner.types().require(type)));
    }

    /** Of one column, which on some databases can hold a record of several components. */
    private Optional<ValueType> typeOf(TypeUse use, int depth) {
        Optional<ValueType> plain = planner.types().of(use);
        List<Accessor> components = plain.isPresent() || depth > DEEPEST_RECORD
                ? List.of()
                : planner.accessors().components(use);
        List<Fields.Field> fields = new ArrayList<>();
        components.forEach(each -> typeOf(each.type(), depth + 1)
                .ifPresent(type -> fields.add(
                        new Fields.Field(each.name(), type, each.type().nullable()))));
        if (components.isEmpty() || fields.size() < components.size()) {
            return plain;
        }
        return planner.values()
                .storage()
                .composite(new Fields(
                        use.name(),
                        planner.types().classOf(use),
                        fields,
                        record -> components.stream()
                                .map(each -> each.get(record))
                                .toArray()))
                .map(ValueType.class::cast);
    }

    /** The values that a placeholder sends for itself, or for each element of its list. */
    List<Input.Value> valuesOf(Placeholder placeholder) {
        Input input = of(placeholder);
        return input instanceof Input.Spread list ? list.columns() : List.of((Input.Value) input);
    }
}
