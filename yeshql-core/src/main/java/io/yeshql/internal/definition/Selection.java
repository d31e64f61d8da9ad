package io.yeshql.internal.definition;

import io.yeshql.internal.definition.SqlPart.Conditional;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** What a call's arguments decide about the text of its statement. */
public interface Selection {

    /** Whether the tested value is there, which keeps an {@code @if} and leaves its {@code @else} out. */
    boolean includes(Conditional conditional);

    /** The text of the chosen constant where the placeholder is a {@code @choice}, else a single value. */
    Expansion expand(Placeholder placeholder);

    /** As {@link #expand}, for a placeholder that is an item of {@code IN (…)} alone: there a list is spread out. */
    default Expansion expandItem(Placeholder placeholder) {
        return expand(placeholder);
    }

    /** What takes a placeholder's place. */
    sealed interface Expansion {}

    /** One {@code ?}. */
    record Single() implements Expansion {}

    /** The elements of a list, each one {@code ?} or, when wider, a parenthesised row of them. */
    record Spread(int size, int width) implements Expansion {}

    /** The text of a choice. */
    record Fixed(String sql) implements Expansion {}

    /** The same, with each tested value there or not as the test says. */
    default Selection withParts(Predicate<Conditional> present) {
        Selection base = this;
        return new Selection() {
            @Override
            public boolean includes(Conditional conditional) {
                return present.test(conditional);
            }

            @Override
            public Expansion expand(Placeholder placeholder) {
                return base.expand(placeholder);
            }

            @Override
            public Expansion expandItem(Placeholder placeholder) {
                return base.expandItem(placeholder);
            }
        };
    }

    /** Every optional part but those of an {@code @else}, the first constant of each choice, and lists of one. */
    static Selection everything(Query query) {
        Map<String, Type> types = new HashMap<>();
        for (Parameter parameter : query.parameters()) {
            types.put(parameter.name(), parameter.headerType().nonNull());
        }
        return new Selection() {
            @Override
            public boolean includes(Conditional conditional) {
                return true;
            }

            @Override
            public Expansion expand(Placeholder placeholder) {
                return typeOf(placeholder) instanceof Type.Choice choice
                        ? new Fixed(choice.constants().get(0).text())
                        : new Single();
            }

            @Override
            public Expansion expandItem(Placeholder placeholder) {
                return typeOf(placeholder) instanceof Type.ListOf list
                                && list.element() instanceof Type.Row row
                                && !row.isOpen()
                        ? new Spread(1, row.components().size())
                        : expand(placeholder);
            }

            private Type typeOf(Placeholder placeholder) {
                return placeholder.properties().isEmpty()
                        ? types.getOrDefault(placeholder.parameter(), new Type.Inferred())
                        : new Type.Inferred();
            }
        };
    }
}
