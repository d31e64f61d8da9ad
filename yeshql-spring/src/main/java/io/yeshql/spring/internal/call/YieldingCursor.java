package io.yeshql.spring.internal.call;

import io.yeshql.spring.internal.row.RowReader;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads row by row until another call needs the connection, and then keeps the rest in memory. */
final class YieldingCursor implements RowReader.Cursor {
    private final ResultSet result;
    private RowReader.@Nullable Cursor live;
    private List<@Nullable Object> kept = new ArrayList<>();
    private int given;

    /** It belongs to the stream, which meets it after the rows before it, and not to the call that came between. */
    private @Nullable Exception failure;

    YieldingCursor(ResultSet result, RowReader.Cursor live) {
        this.result = result;
        this.live = live;
    }

    @Override
    public @Nullable Object next() throws SQLException {
        if (live != null) {
            return live.next();
        }
        if (given < kept.size()) {
            return kept.set(given++, null);
        }
        if (failure instanceof SQLException refused) {
            throw refused;
        }
        if (failure instanceof RuntimeException unreadable) {
            throw unreadable;
        }
        return RowReader.Absent.NONE;
    }

    void readRest() {
        RowReader.Cursor rows = live;
        if (rows == null) {
            return;
        }
        live = null;
        try (result) {
            for (Object value = rows.next(); value != RowReader.Absent.NONE; value = rows.next()) {
                kept.add(value);
            }
        } catch (SQLException | RuntimeException e) {
            failure = e;
        }
    }

    /** A transaction refers to it for as long as it lasts. */
    void forget() {
        live = null;
        kept = List.of();
    }
}
