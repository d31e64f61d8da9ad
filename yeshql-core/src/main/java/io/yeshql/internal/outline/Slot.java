package io.yeshql.internal.outline;

import java.util.List;
import java.util.Optional;

/**
 * One placeholder, and what it meets.
 *
 * @param meetings from the inside out, and at least one. In {@code SET a = COALESCE(?, b)} it is an alternative to
 *     {@code b}, and then stored in {@code a}
 */
public record Slot(Node node, List<Meeting> meetings) {
    /** What it meets itself. */
    public Meeting nearest() {
        return meetings.get(0);
    }

    /** What its value meets in the end. */
    public Meeting last() {
        return meetings.get(meetings.size() - 1);
    }

    /** Whether the SQL tests it for NULL or has a fallback for that, also behind a cast. */
    public boolean expectsNull() {
        for (Meeting meeting : meetings) {
            if (meeting == Meeting.Role.NULL_TEST
                    || (meeting instanceof Meeting.Compared compared
                            && compared.operator().endsWith("DISTINCT FROM"))
                    || (meeting instanceof Meeting.Alternative choice
                            && !choice.last()
                            && choice.whole().is(Expression.Form.CALL, "COALESCE", "IFNULL", "NVL"))) {
                return true;
            }
        }
        return false;
    }

    /** The comparison that its value takes part in as it is, with no cast on the way. */
    public Optional<Meeting.Compared> comparison() {
        return last() instanceof Meeting.Compared compared
                        && meetings.stream().noneMatch(Meeting.Cast.class::isInstance)
                ? Optional.of(compared)
                : Optional.empty();
    }
}
