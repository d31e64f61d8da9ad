package io.yeshql.internal.outline;

import java.util.Locale;
import java.util.stream.Collectors;

/** Meetings in a few words, as the tests' tables have them. */
final class Said {
    private Said() {}

    static String of(Outline outline) {
        return outline.slots().stream().map(Said::of).collect(Collectors.joining("; "));
    }

    static String of(Slot slot) {
        return slot.meetings().stream().map(Said::of).collect(Collectors.joining(" > "));
    }

    private static String of(Meeting meeting) {
        if (meeting instanceof Meeting.Compared compared) {
            return compared.operator() + " " + compared.other();
        }
        if (meeting instanceof Meeting.Stored stored) {
            return "into "
                    + stored.scope().targets().stream().map(TableUse::name).collect(Collectors.joining("/")) + " "
                    + (stored.column().isEmpty() ? "#" + stored.position() : Nodes.text(stored.column()));
        }
        if (meeting instanceof Meeting.Elements elements) {
            return "elements " + elements.other();
        }
        if (meeting instanceof Meeting.Member member) {
            return "member " + member.array();
        }
        if (meeting instanceof Meeting.Operand operand) {
            return "operand " + operand.operator() + " " + operand.other();
        }
        if (meeting instanceof Meeting.Cast cast) {
            return "cast " + cast.type();
        }
        if (meeting instanceof Meeting.Passed passed) {
            return passed.call().name() + "#" + passed.position();
        }
        if (meeting instanceof Meeting.Alternative alternative) {
            return "or " + alternative.others();
        }
        if (meeting instanceof Meeting.Selected selected) {
            return "column " + selected.position();
        }
        return meeting.toString().toLowerCase(Locale.ROOT);
    }
}
