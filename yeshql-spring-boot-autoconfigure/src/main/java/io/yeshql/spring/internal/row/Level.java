package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.spring.internal.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One record of a folded join: the parent, a child, or a record that holds children for its parent. */
final class Level {
    private final Mapping.Composite mapping;
    private final int[] columns;

    /** A column that is cheap to ask whether it is NULL, or 0. Mostly the id, which then settles {@link #isAbsent}. */
    private final int wholeNumber;

    private final @Nullable Identity identity;
    private final Member[] members;
    private final MethodHandle factory;

    /** A child that has no children reads as a flat row. */
    private final @Nullable FlatReader flat;

    /**
     * Lists side by side multiply each other's rows, so there equal children are one child. Elsewhere each row is a
     * child of its own, and two equal ones are both kept.
     */
    Level(Mapping.Composite mapping, Values values, boolean rowsRepeat) {
        this.mapping = mapping;
        this.columns = FlatReader.indexesOf(mapping);
        this.wholeNumber = mapping.singles().stream()
                .map(Mapping.Single::column)
                .filter(column -> KeyColumn.isWhole(values.kindOf(column)))
                .mapToInt(Column::index)
                .findFirst()
                .orElse(0);
        this.identity = rowsRepeat || mapping.folds() ? new Identity(mapping, values) : null;
        this.flat = mapping.folds()
                ? null
                : new FlatReader(new Mapping.Composite(mapping.structure(), mapping.members(), false), values);
        this.members = flat != null
                ? new Member[0]
                : mapping.members().stream()
                        .map(each -> member(each, values, rowsRepeat))
                        .toArray(Member[]::new);
        MethodHandle build = mapping.structure().factory().get();
        this.factory = build.asType(build.type().generic())
                .asSpreader(Object[].class, mapping.members().size());
    }

    static boolean hasSiblingLists(Mapping mapping) {
        if (mapping instanceof Mapping.Children children) {
            return hasSiblingLists(children.child());
        }
        return mapping instanceof Mapping.Composite composite
                && (composite.members().stream().filter(Mapping::folds).count() > 1
                        || composite.members().stream().anyMatch(Level::hasSiblingLists));
    }

    boolean isAbsent(ResultSet row) throws SQLException {
        return mapping.nullable()
                && (wholeNumber == 0 || row.getLong(wholeNumber) == 0)
                && FlatReader.allNull(columns, row);
    }

    Object keyOf(ResultSet row) throws SQLException {
        return Objects.requireNonNull(identity).of(row);
    }

    /** Begins a value from its first row. Every row, that one too, then goes to {@link #add}. */
    @Nullable
    Object[] begin(ResultSet row) throws SQLException {
        if (flat != null) {
            return new @Nullable Object[] {flat.read(row)};
        }
        @Nullable Object[] state = new Object[members.length];
        for (int i = 0; i < state.length; i++) {
            Member member = members[i];
            state[i] = member instanceof Plain plain ? plain.reader().read(row) : new Group(((Folded) member).level());
        }
        return state;
    }

    void add(@Nullable Object[] state, ResultSet row) throws SQLException {
        for (int i = 0; i < members.length; i++) {
            if (state[i] instanceof Group group && !group.level.isAbsent(row)) {
                group.add(row);
            }
        }
    }

    @Nullable
    Object finish(@Nullable Object[] state) throws SQLException {
        if (flat != null) {
            return state[0];
        }
        for (int i = 0; i < members.length; i++) {
            if (state[i] instanceof Group group) {
                state[i] = ((Folded) members[i]).hold(group.finish());
            }
        }
        try {
            return (Object) factory.invokeExact(state);
        } catch (Throwable e) {
            throw RowException.of(e);
        }
    }

    private static Member member(Mapping mapping, Values values, boolean rowsRepeat) {
        if (mapping instanceof Mapping.Children children) {
            return new Folded(new Level(children.child(), values, rowsRepeat), children.container());
        }
        return mapping.folds()
                ? new Folded(new Level((Mapping.Composite) mapping, values, rowsRepeat), null)
                : new Plain(new FlatReader(mapping, values));
    }

    private sealed interface Member {}

    private record Plain(FlatReader reader) implements Member {}

    /** With no container it is one nested record, whose own columns are part of its parent's identity. */
    private record Folded(Level level, @Nullable Class<?> container) implements Member {
        @Nullable
        Object hold(List<@Nullable Object> values) {
            if (container == null) {
                return values.isEmpty() ? null : values.get(0);
            }
            if (container.isArray()) {
                return values.toArray((Object[]) Array.newInstance(container.getComponentType(), values.size()));
            }
            return container == Set.class ? new LinkedHashSet<>(values) : values;
        }
    }

    /** The values of one level under one parent, in the order of their first rows. */
    static final class Group {
        private final Level level;
        private final List<@Nullable Object> values = new ArrayList<>();
        private final Map<Identity.Key, @Nullable Object[]> open;

        /** The rows of one value mostly come together, and then need no key and no look-up. */
        private Identity.@Nullable Key lastKey;

        private @Nullable Object @Nullable [] last;

        Group(Level level) {
            this.level = level;
            this.open = level.identity == null ? Map.of() : new LinkedHashMap<>();
        }

        void add(ResultSet row) throws SQLException {
            if (level.identity == null) {
                values.add(Objects.requireNonNull(level.flat).read(row));
                return;
            }
            @Nullable Object[] state = last;
            if (state == null || lastKey == null || !level.identity.holds(lastKey, row)) {
                lastKey = level.identity.of(row);
                state = open.get(lastKey);
                if (state == null) {
                    state = level.begin(row);
                    open.put(lastKey, state);
                }
                last = state;
            }
            level.add(state, row);
        }

        int size() {
            return values.size() + open.size();
        }

        List<@Nullable Object> finish() throws SQLException {
            if (last != null) {
                for (@Nullable Object[] state : open.values()) {
                    values.add(level.finish(state));
                }
            }
            return values;
        }
    }
}
