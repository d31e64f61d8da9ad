package io.yeshql.spring.internal.row;

import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.Values;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Folds the rows of a join into parents that hold their children. */
final class FoldingReader implements RowReader {
    /**
     * A stream tells that a parent has come again if it is among the first so many or the latest so many. The first catch
     * rows that come in long rounds; remembering all would not be constant memory.
     */
    private static final int REMEMBERED_PARENTS = 1000;

    private final Level parents;

    FoldingReader(Mapping.Composite mapping, Values values) {
        this.parents = new Level(mapping, values, Level.hasSiblingLists(mapping));
    }

    @Override
    public List<@Nullable Object> all(ResultSet rows) throws SQLException {
        Group group = new Group(parents);
        boolean more = rows.next();
        while (more) {
            more = group.addRun(rows);
        }
        return group.finish();
    }

    @Override
    public @Nullable Object only(ResultSet rows) throws SQLException {
        if (!rows.next()) {
            return Absent.NONE;
        }
        Identity.Key key = parents.identity().of(rows);
        @Nullable Object[] state = parents.begin(key, rows);
        return parents.addRun(key, state, rows) ? Absent.SEVERAL : parents.finish(state);
    }

    @Override
    public Cursor open(ResultSet rows) {
        return new Runs(rows);
    }

    /** One parent for each run of adjacent rows. */
    private final class Runs implements Cursor {
        private final ResultSet rows;
        private final Set<Object> first = new HashSet<>();
        private final Set<Object> recent = new LinkedHashSet<>();
        private boolean started;
        private boolean more;

        Runs(ResultSet rows) {
            this.rows = rows;
        }

        @Override
        public @Nullable Object next() throws SQLException {
            if (!started) {
                started = true;
                more = rows.next();
            }
            if (!more) {
                return Absent.NONE;
            }
            Identity.Key key = parents.identity().of(rows);
            remember(key);
            @Nullable Object[] state = parents.begin(key, rows);
            more = parents.addRun(key, state, rows);
            return parents.finish(state);
        }

        private void remember(Object parent) {
            if (first.contains(parent) || !(first.size() < REMEMBERED_PARENTS ? first : recent).add(parent)) {
                throw new ValueException(
                        "a Stream of parents needs the rows of each parent together; add an ORDER BY on the parent's key");
            }
            if (recent.size() > REMEMBERED_PARENTS) {
                recent.remove(recent.iterator().next());
            }
        }
    }
}
