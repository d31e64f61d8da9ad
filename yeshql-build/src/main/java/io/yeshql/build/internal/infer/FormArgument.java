package io.yeshql.build.internal.infer;

import io.yeshql.build.internal.outline.Slot;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import java.util.ArrayList;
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
record FormArgument(SqlPart.Placeholder placeholder, Optional<Type> declared, Slot slot) {

    static List<FormArgument> of(Query query, RenderedSql rendered, Dialect dialect) {
        Iterator<Slot> slots = Slot.of(rendered.sql(), dialect).iterator();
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
                Slot slot = slots.hasNext() ? slots.next() : new Slot(0, false, false, false, false, Optional.empty());
                arguments.add(new FormArgument(use.placeholder(), Optional.ofNullable(type), slot));
            }
        }
        return arguments;
    }

    /** Null for an undeclared parameter, and for a property of a class, which is not compiled yet. */
    static @Nullable Type declaredType(Query query, SqlPart.Placeholder placeholder) {
        Optional<Type> type = query.parameters().stream()
                .filter(parameter -> parameter.declared() && parameter.name().equals(placeholder.parameter()))
                .map(parameter -> parameter.headerType().nonNull())
                .findFirst();
        for (String property : placeholder.properties()) {
            type = type.stream()
                    .flatMap(each -> each instanceof Type.Row row ? row.components().stream() : Stream.empty())
                    .filter(component -> Names.key(component.name()).equals(Names.key(property)))
                    .map(component -> component.type().nonNull())
                    .findFirst();
        }
        return type.orElse(null);
    }
}
