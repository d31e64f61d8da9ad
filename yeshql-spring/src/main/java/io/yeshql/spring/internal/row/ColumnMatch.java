package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Matched;
import io.yeshql.internal.column.Mismatch;
import io.yeshql.internal.column.RowMatch;
import io.yeshql.internal.column.RowShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts a row type to {@link RowMatch}, and makes a mapping of the answer. */
public final class ColumnMatch {
    private final List<String> problems;
    private final @Nullable Mapping mapping;

    public ColumnMatch(RowType type, List<Column> columns) {
        if (columns.isEmpty()) {
            problems = List.of("the statement returns no columns");
            mapping = null;
            return;
        }
        RowMatch<RowType> match = new RowMatch<>(shapeOf(type), columns);
        problems = match.mismatches().stream().map(Mismatch::message).toList();
        mapping = problems.isEmpty() ? mappingOf(match.matched()) : null;
    }

    /** Empty when there are {@link #problems}. */
    public Optional<Mapping> mapping() {
        return Optional.ofNullable(mapping);
    }

    public List<String> problems() {
        return problems;
    }

    private static RowShape<RowType> shapeOf(RowType type) {
        if (type instanceof RowType.Members row) {
            List<RowShape.Member<RowType>> members = new ArrayList<>();
            for (RowType member : row.members()) {
                members.add(new RowShape.Member<>(
                        row.structure().members().get(members.size()).name(), shapeOf(member)));
            }
            return new RowShape.Members<>(row, row.structure().name(), members, row.byPosition(), List.of());
        }
        if (type instanceof RowType.Children children) {
            return new RowShape.Children<>(children, shapeOf(children.child()));
        }
        if (type instanceof RowType.Either either) {
            return new RowShape.Either<>(either.value(), shapeOf(either.otherwise()), true);
        }
        return new RowShape.Value<>(type);
    }

    private static Mapping mappingOf(Matched<RowType> matched) {
        if (matched instanceof Matched.Composite<RowType> composite) {
            RowType.Members type = (RowType.Members) composite.source();
            return new Mapping.Composite(
                    type.structure(),
                    composite.members().stream().map(ColumnMatch::mappingOf).toList(),
                    type.nullable());
        }
        if (matched instanceof Matched.Children<RowType> children) {
            return new Mapping.Children(((RowType.Children) children.source()).container(), (Mapping.Composite)
                    mappingOf(children.child()));
        }
        return new Mapping.Single(
                (RowType.Value) matched.source(),
                ((Matched.Single<RowType>) matched).column().orElseThrow());
    }
}
