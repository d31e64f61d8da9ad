package io.yeshql.spring.internal.value;

import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Outline;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One text of a statement while its binders are chosen: its outline, its arguments' types, and the database to ask
 * about what they meet. The text is outlined, and the database asked, only if a binder needs to know.
 */
public final class Surroundings {
    private final String sql;
    private final Dialect dialect;
    private final List<Argued> arguments;
    private final Questions questions;
    private final Setbacks setbacks;
    private final List<Counterpart> reliedOn = new ArrayList<>();
    private @Nullable Outline outline;
    private boolean provedByResult = true;
    private boolean interrupted;

    /** What fills one {@code ?}. */
    public record Argued(String spelling, ValueType type) {}

    /** Gives the describer, which need not exist before it is first wanted. */
    @FunctionalInterface
    public interface Questions {
        Describer describer() throws SQLException;
    }

    /** Something to ask it. */
    @FunctionalInterface
    public interface Question<T> {
        T of(Describer describer) throws SQLException;
    }

    public Surroundings(String sql, Dialect dialect, List<Argued> arguments, Questions questions, Setbacks setbacks) {
        this.sql = sql;
        this.dialect = dialect;
        this.arguments = arguments;
        this.questions = questions;
        this.setbacks = setbacks;
    }

    public String sql() {
        return sql;
    }

    public Outline outline() {
        if (outline == null) {
            outline = Outline.of(sql, dialect.syntax());
        }
        return outline;
    }

    public Setbacks setbacks() {
        return setbacks;
    }

    public List<Argued> arguments() {
        return arguments;
    }

    /** Of the {@code ?} with this index, counted from 0. */
    public Placement at(int index) {
        return new Placement(this, index);
    }

    boolean hasSlotForEachArgument() {
        return outline().slots().size() == arguments.size();
    }

    /** Empty where the database does not answer just now. If its connection is lost, the call will say so. */
    public <T> Optional<T> ask(Question<Optional<T>> question) {
        try {
            return question.of(questions.describer());
        } catch (SQLException e) {
            interrupted = true;
            return Optional.empty();
        }
    }

    /** Whether a question went unanswered, so that what was decided is good for one call only. */
    public boolean wasInterrupted() {
        return interrupted;
    }

    /**
     * Notes that a binder would send a wrong value, with no error, if this changed under a running application.
     *
     * @param proved whether any row found or changed shows that it has not
     */
    public void relyOn(Counterpart counterpart, boolean proved) {
        if (!reliedOn.contains(counterpart)) {
            reliedOn.add(counterpart);
        }
        provedByResult &= proved;
    }

    public Reliance reliance() {
        return reliedOn.isEmpty() ? Reliance.NONE : new Reliance(List.copyOf(reliedOn), provedByResult);
    }
}
