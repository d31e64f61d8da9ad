package io.yeshql.build.internal.release;

import io.yeshql.internal.text.Location;
import java.util.Map;

/**
 * Something about a query and one schema that may break a call. It is a fault if it was not so at the release.
 *
 * @param key the same for the same hazard under another schema
 * @param predicate what follows the query's name in a message
 * @param room how much a column holds, which is a fault where it has shrunk; else -1
 */
record Hazard(String key, Weight weight, Location at, String predicate, long room) {

    private static final String REJECTED = "rejected ";

    /** What it counts for where the release's own schema is not known. */
    enum Weight {
        /** The release cannot have been like this. */
        CERTAIN,
        /** It is a fault if a migration has brought it about, and a doubt if nothing tells. */
        LIKELY,
        /** It is a fault if a migration has brought it about, and common in working code. */
        POSSIBLE,
        /** Only a difference to the release's own schema means anything. */
        RELATIVE
    }

    Hazard(String key, Weight weight, Location at, String predicate) {
        this(key, weight, at, predicate, -1);
    }

    static Hazard rejection(int form, Location at, String predicate) {
        return new Hazard(REJECTED + form, Weight.CERTAIN, at, predicate);
    }

    boolean isRejection() {
        return key.startsWith(REJECTED);
    }

    /** Whether the database refuses the form that has every optional part. */
    static boolean rejectWhole(Map<String, Hazard> hazards) {
        return hazards.containsKey(REJECTED + 0);
    }

    boolean isNewSince(Map<String, Hazard> before) {
        Hazard earlier = before.get(key);
        return room < 0 ? earlier == null : earlier != null && earlier.room > room;
    }
}
