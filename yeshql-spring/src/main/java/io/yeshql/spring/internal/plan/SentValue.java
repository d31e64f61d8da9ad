package io.yeshql.spring.internal.plan;

import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** One placeholder of a {@link Sending}, for a caller that reads its value at one time and binds it at another. */
public final class SentValue {

    private final Step.One step;
    private final ValueType type;
    private final boolean plain;

    SentValue(Step.One step, ValueType type, Binding binding) {
        this.step = step;
        this.type = type;
        this.plain = binding.refusal() == null && binding.rewrite() == null;
    }

    public ValueType type() {
        return type;
    }

    /** How many {@code ?}s it sets. */
    public int width() {
        return step.width();
    }

    /** Whether it is neither refused nor rewritten for what it meets. */
    public boolean isPlain() {
        return plain;
    }

    /** Whether reading it is sure to leave the database alone. */
    public boolean isInert() {
        return step.argument().isInert();
    }

    public @Nullable Object read(@Nullable Object[] arguments) {
        return step.argument().read(arguments);
    }

    public void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        try {
            step.binder().bind(statement, index, value);
        } catch (ValueException e) {
            throw named(e);
        }
    }

    /** The refusal of a value, with the name of its parameter. */
    public ValueException named(ValueException refusal) {
        return new ValueException(step.argument().spelling() + ": " + refusal.getMessage(), refusal.getCause());
    }
}
