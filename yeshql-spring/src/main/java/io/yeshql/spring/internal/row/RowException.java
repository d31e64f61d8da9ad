package io.yeshql.spring.internal.row;

import io.yeshql.spring.internal.value.ValueException;
import java.sql.SQLException;

/** The application's own code, such as a constructor or a codec, refused a row. */
public final class RowException extends RuntimeException {
    private RowException(Throwable cause) {
        super(
                "a row could not be built: its constructor, setter or codec threw "
                        + cause.getClass().getName(),
                cause);
    }

    /** Sorts what a method handle threw: the driver's and our own failures pass as they are. */
    static RuntimeException of(Throwable thrown) throws SQLException {
        if (thrown instanceof SQLException driver) {
            throw driver;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof ValueException own ? own : new RowException(thrown);
    }
}
