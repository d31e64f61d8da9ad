package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.column.Matched;
import io.yeshql.internal.column.Mismatch;
import io.yeshql.internal.column.RowMatch;
import io.yeshql.internal.column.RowShape;
import io.yeshql.internal.definition.Names;
import io.yeshql.spring.internal.type.Structures;
import io.yeshql.spring.internal.value.ArrayElements;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import io.yeshql.spring.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts a row type to {@link RowMatch}, and makes a mapping of the answer. */
public final class ColumnMatch {
    private final Values values;
    private final List<Column> all;
    private final List<String> problems = new ArrayList<>();
    private final @Nullable Mapping mapping;

    public ColumnMatch(RowType type, List<Column> columns, Values values) {
        this.values = values;
        this.all = columns;
        this.mapping = match(type, columns);
    }

    /** Empty when there are {@link #problems}. */
    public Optional<Mapping> mapping() {
        return Optional.ofNullable(mapping);
    }

    public List<String> problems() {
        return List.copyOf(problems);
    }

    private @Nullable Mapping match(RowType type, List<Column> columns) {
        if (columns.isEmpty()) {
            problems.add("the statement returns no columns");
            return null;
        }
        if (type instanceof RowType.Keyed keyed) {
            return entry(keyed, columns);
        }
        Optional<RowType.Value> whole =
                columns.size() == 1 ? new Composites(values.storage()).in(type, columns.get(0)) : Optional.empty();
        if (whole.isPresent()) {
            return new Mapping.Single(whole.get(), columns.get(0));
        }
        RowType row = type instanceof RowType.Either either
                        && folds(ArrayElements.bare(either.value().type()), columns.get(0))
                ? either.otherwise()
                : type;
        try {
            RowMatch<RowType> match = new RowMatch<>(shapeOf(row), columns);
            match.mismatches().stream().map(Mismatch::message).forEach(problems::add);
            return problems.isEmpty() ? mappingOf(match.matched()) : null;
        } catch (ValueException e) {
            problems.add(String.valueOf(e.getMessage()));
            return null;
        }
    }

    /** The value takes the columns after the key. A record that they do not fill may take the key's too. */
    private @Nullable Mapping entry(RowType.Keyed keyed, List<Column> columns) {
        List<Column> rest = columns.subList(1, columns.size());
        boolean array = rest.size() == 1 && keyed.whole() != null && values.kindOf(rest.get(0)) == Kind.ARRAY;
        RowType value = array ? Objects.requireNonNull(keyed.whole()) : keyed.value();
        boolean named =
                !(value instanceof RowType.Value || (value instanceof RowType.Members members && members.byPosition()));
        if (!named && (rest.isEmpty() || (value instanceof RowType.Value && rest.size() > 1))) {
            problems.add(
                    "a map takes its key from the first column and its value from the rest, but the statement returns "
                            + columns.size() + (rest.isEmpty() ? " column" : " columns for a value of one"));
            return null;
        }
        Mapping found = match(value, rest);
        if (named && (found == null || value instanceof RowType.Adaptable)) {
            problems.clear();
            Mapping withKey = match(value, columns);
            if (found != null) {
                problems.clear();
            }
            found = withKey == null ? found : withKey;
        }
        if (found == null) {
            return null;
        }
        // One element of a group comes in an Optional, which tells it from a whole array.
        Mapping held =
                keyed.groups() && !array ? new Mapping.Composite(Structures.OPTIONAL, List.of(found), false) : found;
        return new Mapping.Composite(
                Structures.ENTRY, List.of(new Mapping.Single(keyed.key(), columns.get(0)), held), false);
    }

    private RowShape<RowType> shapeOf(RowType member) {
        RowType type = RowType.bare(member);
        if (type instanceof RowType.Members row) {
            return shapeOfMembers(row);
        }
        if (type instanceof RowType.Adaptable adaptable) {
            return new RowShape.Adaptable<>(
                    labels -> shapeOfMembers(adaptable.members().apply(labels)));
        }
        if (type instanceof RowType.Children children) {
            return new RowShape.Children<>(children, shapeOf(children.child()));
        }
        if (type instanceof RowType.Either either) {
            return new RowShape.Either<>(either.value(), shapeOf(either.otherwise()), either.wrapper());
        }
        return new RowShape.Value<>(type);
    }

    private RowShape.Members<RowType> shapeOfMembers(RowType.Members row) {
        List<RowShape.Member<RowType>> members = new ArrayList<>();
        for (RowType member : row.members()) {
            String name = row.structure().members().get(members.size()).name();
            members.add(new RowShape.Member<>(name, shapeOf(inOneColumn(name, RowType.bare(member)))));
        }
        return new RowShape.Members<>(row, row.structure().name(), members, row.byPosition(), row.unfillable());
    }

    /** A nested record is one value where a column of a composite type has its name, after any prefix. */
    private RowType inOneColumn(String name, RowType member) {
        return all.stream()
                .filter(column -> member instanceof RowType.Members
                        && Names.key(column.label()).endsWith(Names.key(name)))
                .<RowType>flatMap(column -> new Composites(values.storage()).in(member, column).stream())
                .findFirst()
                .orElse(member);
    }

    private Mapping mappingOf(Matched<RowType> matched) {
        if (matched instanceof Matched.Composite<RowType> composite) {
            RowType.Members type = (RowType.Members) composite.source();
            List<Mapping> members = new ArrayList<>();
            for (Matched<RowType> member : composite.members()) {
                members.add(member(type.members().get(members.size()), mappingOf(member)));
            }
            return new Mapping.Composite(type.structure(), List.copyOf(members), type.nullable());
        }
        if (matched instanceof Matched.Children<RowType> children) {
            return new Mapping.Children(((RowType.Children) children.source()).container(), (Mapping.Composite)
                    mappingOf(children.child()));
        }
        return new Mapping.Single(
                (RowType.Value) matched.source(),
                ((Matched.Single<RowType>) matched).column().orElseThrow());
    }

    private Mapping member(RowType type, Mapping found) {
        if (type instanceof RowType.InOptional optional) {
            return new Mapping.Composite(Structures.OPTIONAL, List.of(member(optional.content(), found)), false);
        }
        if (found instanceof Mapping.Single single
                && single.value().type() instanceof ValueType.ArrayOf list
                && folds(list, single.column())) {
            RowType.Value element =
                    new RowType.Value(list.element(), list.element().javaClass(), true);
            return new Mapping.Children(
                    list.javaClass(),
                    new Mapping.Composite(
                            Structures.ITSELF, List.of(new Mapping.Single(element, single.column())), true));
        }
        return found;
    }

    /**
     * A list that meets a JSON column was meant to be {@code Json [T]}, and not a list of the documents' texts. Numbers
     * in a type of the database's own are a vector.
     */
    private boolean folds(ValueType type, Column column) {
        Kind kind = values.kindOf(column);
        if (!(type instanceof ValueType.ArrayOf list) || !RowMatch.folds(kind, column.type())) {
            return false;
        }
        return !(ArrayElements.leaf(list) instanceof ValueType.Builtin element)
                || (kind != Kind.JSON && (kind != Kind.OTHER || !Number.class.isAssignableFrom(element.javaClass())));
    }
}
