package io.yeshql.spring.internal.row;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of one level under one parent, told apart by their keys, in the order of their first rows. */
final class Group {

    private final Level level;
    private final Identity identity;
    private final List<Open> open = new ArrayList<>();

    /** The rows of one value mostly come together, and then need no key and no look-up. */
    private @Nullable Open last;

    /** The range of the ids so far. One outside it is new, so rows sorted by id never need the index. */
    private long lowest = Long.MAX_VALUE;

    private long highest = Long.MIN_VALUE;

    /** The first so many of {@link #open}; the others are added at the next look-up. */
    private @Nullable Map<Identity.Key, Open> index;

    private int indexed;

    Group(Level level) {
        this.level = level;
        this.identity = level.identity();
    }

    void add(ResultSet row) throws SQLException {
        Open value = last;
        if (value == null || !identity.holds(value.key(), row)) {
            value = valueOf(row);
            last = value;
        }
        level.add(value.state(), row);
    }

    /** As {@link Level#addRun}, for the value of the current row. */
    boolean addRun(ResultSet rows) throws SQLException {
        Open value = valueOf(rows);
        return level.addRun(value.key(), value.state(), rows);
    }

    List<@Nullable Object> finish() throws SQLException {
        List<@Nullable Object> values = new ArrayList<>(open.size());
        for (Open value : open) {
            values.add(level.finish(value.state()));
        }
        return values;
    }

    private Open valueOf(ResultSet row) throws SQLException {
        Identity.Key key = identity.of(row);
        Open value = widensRange(identity.idOf(key)) ? null : find(key);
        if (value == null) {
            value = new Open(key, level.begin(key, row));
            open.add(value);
        }
        return value;
    }

    private boolean widensRange(@Nullable Number id) {
        if (id == null) {
            return false;
        }
        long number = id.longValue();
        boolean outside = number < lowest || number > highest;
        lowest = Math.min(lowest, number);
        highest = Math.max(highest, number);
        return outside;
    }

    private @Nullable Open find(Identity.Key key) {
        if (index == null) {
            index = new HashMap<>();
        }
        while (indexed < open.size()) {
            Open value = open.get(indexed++);
            index.put(value.key(), value);
        }
        return index.get(key);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Open(Identity.Key key, @Nullable Object[] state) {}
}
