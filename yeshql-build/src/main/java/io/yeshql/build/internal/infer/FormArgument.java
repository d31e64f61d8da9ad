package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One {@code ?} of a statement.
 *
 * @param declared the type of the value that fills it, where the file alone says so
 */
public record FormArgument(SqlPart.Placeholder placeholder, Optional<Type> declared, Slot slot, Neighbours neighbours) {

    static List<FormArgument> of(Query query, RenderedSql rendered, Outline outline) {
        Iterator<Slot> slots = outline.slots().iterator();
        IdentityHashMap<Node, Neighbours> around = Neighbours.in(outline);
        List<FormArgument> arguments = new ArrayList<>();
        for (RenderedSql.Use use : rendered.uses()) {
            Type type = declaredType(query, use.placeholder());
            int width = 1;
            if (use.expansion() instanceof Selection.Spread spread) {
                width = spread.width();
                type = width == 1 && type instanceof Type.ListOf list
                        ? list.element().nonNull()
                        : null;
            }
            for (int i = 0; i < width; i++) {
                Slot slot = slots.hasNext()
                        ? slots.next()
                        : new Slot(Nodes.get(List.of(), 0), List.of(Meeting.Role.UNKNOWN));
                arguments.add(new FormArgument(
                        use.placeholder(),
                        Optional.ofNullable(type),
                        slot,
                        around.getOrDefault(slot.node(), Neighbours.NONE)));
            }
        }
        return arguments;
    }

    /** Whether it is all that stands in {@code IN (…)}. */
    public boolean isWholeList() {
        return neighbours.alone() && neighbours.opener().equals("IN");
    }

    /** Whether it is all that stands in {@code ANY (…)} or {@code ALL (…)}. */
    public boolean isWholeArray() {
        return neighbours.alone() && List.of("ANY", "ALL", "SOME").contains(neighbours.opener());
    }

    /** Whether it stands for whole rows, as in {@code (a, b) IN (?)}. */
    boolean isRowInList() {
        return slot.nearest() instanceof Meeting.Compared compared
                && compared.whole().is(Expression.Form.OPERATOR, "IN", "NOT IN")
                && compared.whole().operands().get(0).is(Expression.Form.ROW)
                && compared.whole().operands().stream().anyMatch(item -> item.is(Expression.Form.PLACEHOLDER));
    }

    /** The column whose whole new value it is, but for a cast. */
    public Optional<Meeting.Stored> storedIn() {
        if (!(slot.last() instanceof Meeting.Stored stored)) {
            return Optional.empty();
        }
        boolean whole = slot.meetings().stream()
                .allMatch(meeting -> meeting instanceof Meeting.Stored
                        || meeting instanceof Meeting.Cast
                        || (meeting instanceof Meeting.Selected selected
                                && stored.scope().source().contains(selected.scope())));
        return whole ? Optional.of(stored) : Optional.empty();
    }

    /** Null for an undeclared parameter, and for a property of a class, which is not compiled yet. */
    static @Nullable Type declaredType(Query query, SqlPart.Placeholder placeholder) {
        return statedType(query, placeholder).map(Type::nonNull).orElse(null);
    }

    /** The same, with its leave to be null. */
    public static Optional<Type> statedType(Query query, SqlPart.Placeholder placeholder) {
        Optional<Type> stated = query.propertyType(placeholder);
        if (stated.isPresent()) {
            return stated;
        }
        Optional<Type> type = query.parameters().stream()
                .filter(parameter -> parameter.declared() && parameter.name().equals(placeholder.parameter()))
                .map(Parameter::headerType)
                .findFirst();
        for (String property : placeholder.properties()) {
            type = type.stream()
                    .flatMap(
                            each -> each.nonNull() instanceof Type.Row row ? row.components().stream() : Stream.empty())
                    .filter(component -> Names.key(component.name()).equals(Names.key(property)))
                    .map(Type.Component::type)
                    .findFirst();
        }
        return type;
    }
}
