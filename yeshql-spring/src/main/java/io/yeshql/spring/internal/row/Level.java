package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.spring.internal.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A record of a folded join whose rows have to be told apart by its columns: the parent, a child that has children or
 * whose rows repeat, or a record that holds children for its parent.
 */
final class Level {

    private final boolean nullable;
    private final int[] columns;

    /** A column that is cheap to ask whether it is NULL, or 0. Mostly the id, which then settles {@link #isAbsent}. */
    private final int wholeNumber;

    private final Identity identity;
    private final Member[] members;
    private final Folded[] folded;
    private final MethodHandle factory;

    /**
     * Lists side by side multiply each other's rows, so there equal children are one child. Elsewhere each row is a
     * child of its own, and two equal ones are both kept.
     */
    Level(Mapping.Composite mapping, Values values, boolean rowsRepeat) {
        this.nullable = mapping.nullable();
        this.columns = FlatReader.indexesOf(mapping);
        this.wholeNumber = mapping.singles().stream()
                .map(Mapping.Single::column)
                .filter(column -> KeyColumn.isWhole(values.kindOf(column)))
                .mapToInt(Column::index)
                .findFirst()
                .orElse(0);
        this.identity = new Identity(mapping, values);
        this.members = new Member[mapping.members().size()];
        Arrays.setAll(members, i -> member(mapping.members().get(i), i, values, rowsRepeat));
        this.folded = Arrays.stream(members).filter(Folded.class::isInstance).toArray(Folded[]::new);
        MethodHandle build = mapping.structure().factory().get();
        this.factory = build.asType(build.type().generic()).asSpreader(Object[].class, members.length);
    }

    static boolean hasSiblingLists(Mapping mapping) {
        if (mapping instanceof Mapping.Children children) {
            return hasSiblingLists(children.child());
        }
        return mapping instanceof Mapping.Composite composite
                && (composite.members().stream().filter(Mapping::folds).count() > 1
                        || composite.members().stream().anyMatch(Level::hasSiblingLists));
    }

    Identity identity() {
        return identity;
    }

    /** Begins a value from its first row. Every row, that one too, then goes to {@link #add} or {@link #addRun}. */
    @Nullable
    Object[] begin(Identity.Key key, ResultSet row) throws SQLException {
        @Nullable Object[] state = new Object[members.length];
        for (int i = 0; i < state.length; i++) {
            Member member = members[i];
            state[i] = member instanceof Plain plain ? plain.read(key, row) : ((Folded) member).begin();
        }
        return state;
    }

    void add(@Nullable Object[] state, ResultSet row) throws SQLException {
        for (Folded member : folded) {
            member.add(state, row);
        }
    }

    /** Adds the current row and all that follow it with this key. True if it stops at another row, and not at the end. */
    boolean addRun(Identity.Key key, @Nullable Object[] state, ResultSet rows) throws SQLException {
        // The usual join has one list with a child for each row, and is a hundredth faster with that list at hand.
        FlatReader eachRow = folded.length == 1 ? folded[0].eachRow() : null;
        List<@Nullable Object> children = eachRow == null ? List.of() : folded[0].children(state);
        boolean more;
        do {
            if (eachRow == null) {
                add(state, rows);
            } else {
                addChild(eachRow, children, rows);
            }
            more = rows.next();
        } while (more && identity.holds(key, rows));
        return more;
    }

    @Nullable
    Object finish(@Nullable Object[] state) throws SQLException {
        for (Folded member : folded) {
            member.finish(state);
        }
        try {
            return (Object) factory.invokeExact(state);
        } catch (Throwable e) {
            throw RowException.of(e);
        }
    }

    private static void addChild(FlatReader reader, List<@Nullable Object> children, ResultSet row)
            throws SQLException {
        Object child = reader.read(row);
        if (child != null) {
            children.add(child);
        }
    }

    private boolean isAbsent(ResultSet row) throws SQLException {
        return nullable && (wholeNumber == 0 || row.getLong(wholeNumber) == 0) && FlatReader.allNull(columns, row);
    }

    private Member member(Mapping mapping, int place, Values values, boolean rowsRepeat) {
        if (mapping instanceof Mapping.Children children) {
            return rowsRepeat || children.child().folds()
                    ? new Folded(place, new Level(children.child(), values, rowsRepeat), null, children.container())
                    : new Folded(place, null, new FlatReader(children.child(), values), children.container());
        }
        return mapping.folds()
                ? new Folded(place, new Level((Mapping.Composite) mapping, values, rowsRepeat), null, null)
                : new Plain(new FlatReader(mapping, values), identity.partWithValueOf(mapping));
    }

    private sealed interface Member {}

    /** A member that does not fold. Where the key has its value, at {@code part}, the column is not read again. */
    private record Plain(FlatReader reader, int part) implements Member {

        @Nullable
        Object read(Identity.Key key, ResultSet row) throws SQLException {
            Object known = part < 0 ? null : key.part(part);
            return known != null ? known : reader.read(row);
        }
    }

    /**
     * A member that several rows fill. Until it is finished, its place in the state holds a {@link Group} of its level,
     * or else a list with a child for each row.
     *
     * @param container none for one nested record, whose own columns are part of its parent's identity
     */
    private record Folded(
            int place,
            @Nullable Level level,
            @Nullable FlatReader eachRow,
            @Nullable Class<?> container) implements Member {

        Object begin() {
            return level == null ? new ArrayList<>() : new Group(level);
        }

        void add(@Nullable Object[] state, ResultSet row) throws SQLException {
            if (level == null) {
                addChild(Objects.requireNonNull(eachRow), children(state), row);
            } else if (!level.isAbsent(row)) {
                group(state).add(row);
            }
        }

        void finish(@Nullable Object[] state) throws SQLException {
            state[place] = hold(level == null ? children(state) : group(state).finish());
        }

        private Group group(@Nullable Object[] state) {
            return (Group) Objects.requireNonNull(state[place]);
        }

        @SuppressWarnings("unchecked")
        private List<@Nullable Object> children(@Nullable Object[] state) {
            return (ArrayList<@Nullable Object>) Objects.requireNonNull(state[place]);
        }

        private @Nullable Object hold(List<@Nullable Object> values) {
            if (container == null) {
                return values.isEmpty() ? null : values.get(0);
            }
            if (container.isArray()) {
                Object array = Array.newInstance(container.getComponentType(), values.size());
                if (array instanceof Object[] objects) {
                    return values.toArray(objects);
                }
                for (int i = 0; i < values.size(); i++) {
                    Array.set(array, i, values.get(i));
                }
                return array;
            }
            return container == Set.class ? new LinkedHashSet<>(values) : values;
        }
    }
}
