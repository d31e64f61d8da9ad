package io.yeshql.spring.internal.value;

import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a placeholder stands in its statement, which decides how some types are sent. */
public final class Placement {
    /** For a placeholder whose surroundings are not known. */
    public static final Placement UNKNOWN = new Placement(null, 0);

    private static final Set<String> CONTAINMENT = Set.of("@>", "<@", "&&");

    private final @Nullable Outline outline;
    private final int index;

    /** The index is the placeholder's among those of the outline. */
    public Placement(@Nullable Outline outline, int index) {
        this.outline = outline;
        this.index = index;
    }

    public boolean isKnown() {
        return outline != null && index < outline.slots().size();
    }

    /** What it meets itself. */
    public Meeting nearest() {
        return outline != null && isKnown() ? outline.slots().get(index).nearest() : Meeting.Role.UNKNOWN;
    }

    /** Every node of the statement. */
    public List<Node> statement() {
        return outline == null ? List.of() : Nodes.deep(outline.nodes());
    }

    public boolean isNullTest() {
        return nearest() == Meeting.Role.NULL_TEST;
    }

    /** Whether the placeholder alone is what an INSERT's VALUES or an UPDATE's SET puts into a column. */
    public boolean isStored() {
        return nearest() instanceof Meeting.Stored;
    }

    /** Whether the placeholder alone is one side of a comparison or assignment, or an item of VALUES, IN or COALESCE. */
    public boolean meetsColumn() {
        Meeting nearest = nearest();
        return (nearest instanceof Meeting.Compared compared
                        && !compared.operator().startsWith("IS"))
                || nearest instanceof Meeting.Stored
                || nearest instanceof Meeting.Elements
                || nearest instanceof Meeting.Member
                || (nearest instanceof Meeting.Operand operand && CONTAINMENT.contains(operand.operator()))
                || (nearest instanceof Meeting.Selected selected
                        && selected.scope().verb() == Clause.Type.VALUES)
                || (nearest instanceof Meeting.Alternative alternative
                        && alternative.whole().name().equals("COALESCE"));
    }
}
