package io.yeshql.spring.internal.observe;

import java.sql.SQLException;

/**
 * Stands in for a call's exception in logs and spans. Tracers export the messages of a whole chain of causes, and those
 * of drivers and codecs quote values, so this keeps the class and the database's codes alone.
 */
final class QueryFailure extends RuntimeException {
    QueryFailure(Throwable thrown) {
        super(summary(thrown), null, false, false);
    }

    static String summary(Throwable thrown) {
        String kind = thrown.getClass().getName();
        if (!(thrown.getCause() instanceof SQLException cause)) {
            return kind;
        }
        String state = cause.getSQLState() == null ? "" : "SQL state " + cause.getSQLState() + ", ";
        return kind + " (" + state + "vendor code " + cause.getErrorCode() + ")";
    }
}
