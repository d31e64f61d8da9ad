package io.yeshql.spring.internal.value;

import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a placeholder stands in its statement, which decides how some types are sent. */
public final class Placement {
    /** For a placeholder whose surroundings are not known. */
    public static final Placement UNKNOWN = new Placement(null, 0);

    private static final Set<String> CONTAINMENT = Set.of("@>", "<@", "&&");

    private final @Nullable Surroundings surroundings;
    private final int index;

    Placement(@Nullable Surroundings surroundings, int index) {
        this.surroundings = surroundings;
        this.index = index;
    }

    /** Counted from 0. */
    public int index() {
        return index;
    }

    public Optional<Surroundings> surroundings() {
        return isKnown() ? Optional.ofNullable(surroundings) : Optional.empty();
    }

    public boolean isKnown() {
        return surroundings != null && surroundings.hasSlotForEachArgument();
    }

    /** Its whole statement, for a quick look at whether the outline is worth making. */
    public String sql() {
        return surroundings == null ? "" : surroundings.sql();
    }

    public Optional<Slot> slot() {
        return surroundings().map(known -> known.outline().slots().get(index));
    }

    /** What it meets itself. */
    public Meeting nearest() {
        return slot().map(Slot::nearest).orElse(Meeting.Role.UNKNOWN);
    }

    /** Asks the database for the type of what its value meets. */
    public Optional<Counterpart> met() {
        return slot().flatMap(slot -> ask(describer -> describer.met(slot)));
    }

    public <T> Optional<T> ask(Surroundings.Question<Optional<T>> question) {
        return surroundings().flatMap(known -> known.ask(question));
    }

    /** As {@link #met}, for a binder that would send a wrong value with no error if that type changed. */
    public Optional<Counterpart> relyOnMet() {
        Optional<Counterpart> met = met();
        if (surroundings != null && met.isPresent()) {
            surroundings.relyOn(met.get(), Proof.byResult(surroundings.outline(), slot().orElseThrow()));
        }
        return met;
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
