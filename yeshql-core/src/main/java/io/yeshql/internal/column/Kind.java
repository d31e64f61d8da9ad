package io.yeshql.internal.column;

import io.yeshql.internal.dialect.Dialect;
import java.util.Locale;

/** What a column holds, with the drivers' different ways of reporting it evened out. */
public enum Kind {
    TEXT,
    /** {@code CHAR(n)}, whose trailing spaces mean nothing. */
    PADDED_TEXT,
    JSON,
    SMALLINT,
    INTEGER,
    BIGINT,
    /** {@code BIGINT UNSIGNED}. */
    HUGE_INTEGER,
    DECIMAL,
    REAL,
    DOUBLE,
    BOOLEAN,
    /** {@code TINYINT(1)} and {@code BIT(1)}: meant as a boolean, but a number. */
    FLAG,
    /** {@code BIT(n)}. */
    BITS,
    BINARY,
    UUID,
    DATE,
    TIME,
    /** A time of day, or a span of up to 838 hours either way. */
    TIME_OR_SPAN,
    TIME_WITH_ZONE,
    TIMESTAMP,
    /** An instant, sent in the session's zone without saying which that is. */
    SESSION_TIMESTAMP,
    TIMESTAMP_WITH_ZONE,
    INTERVAL,
    ARRAY,
    /** A column in which each value has a type of its own. */
    DYNAMIC,
    /** A type that is known only by its text, or not known at all. */
    OTHER;

    public static Kind of(Dialect dialect, DatabaseType type) {
        return dialect.types().kind(type.name().toLowerCase(Locale.ROOT), type);
    }

    /** Whether its values are text, or could be anything. Only the value itself then shows whether it converts. */
    public boolean isOpen() {
        return switch (this) {
            case TEXT, PADDED_TEXT, JSON, DYNAMIC, OTHER -> true;
            default -> false;
        };
    }

    public boolean isNumber() {
        return switch (this) {
            case SMALLINT, INTEGER, BIGINT, HUGE_INTEGER, DECIMAL, REAL, DOUBLE, FLAG, BITS -> true;
            default -> false;
        };
    }

    public boolean isTimestamp() {
        return this == TIMESTAMP || this == SESSION_TIMESTAMP || this == TIMESTAMP_WITH_ZONE;
    }

    public boolean isTemporal() {
        return isTimestamp() || this == DATE || this == TIME || this == TIME_WITH_ZONE || this == INTERVAL;
    }
}
