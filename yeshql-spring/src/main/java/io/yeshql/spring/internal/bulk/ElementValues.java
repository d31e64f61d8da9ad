package io.yeshql.spring.internal.bulk;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.plan.SentValue;
import io.yeshql.spring.internal.value.ArrayElements;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the values out of an element, and binds them later. An {@code Iterable} may give the same bean or buffer each
 * time, so what could change is kept as a {@link Recording}.
 */
public final class ElementValues {

    /** What any value adds to a statement or to the heap, roughly, counted as the characters of a text are. */
    private static final int OVERHEAD = 16;

    private enum Keeping {
        SMALL,
        TEXT,
        DATE,
        RECORDED
    }

    private final BulkRun run;
    private final SentValue[] placeholders;
    private final Keeping[] keeping;
    private final int[] indexes;
    private Recording.@Nullable Recorder recorder;

    public ElementValues(BulkRun run) {
        this.run = run;
        this.placeholders = run.placeholders().toArray(new SentValue[0]);
        this.keeping = new Keeping[placeholders.length];
        this.indexes = new int[placeholders.length];
        for (int i = 0; i < placeholders.length; i++) {
            keeping[i] = keepingOf(placeholders[i].type());
            indexes[i] = i == 0 ? 1 : indexes[i - 1] + placeholders[i - 1].width();
        }
    }

    /** What a value that was taken comes to: a built-in type's value, or the text of a constant or of JSON. */
    public static @Nullable Object bare(ValueType type, @Nullable Object taken) {
        if (taken == null) {
            return null;
        }
        if (taken instanceof Recording recording) {
            return recording.value();
        }
        if (type instanceof ValueType.Wrapped wrapped) {
            return bare(wrapped.inner(), Handles.apply(wrapped.unwrap(), taken));
        }
        return type instanceof ValueType.Enumerated constants
                ? Objects.requireNonNull(constants.stored().get(taken))
                : taken;
    }

    /** Whether neither the source of the elements nor taking their values can use the connection. */
    public boolean areInert() {
        return run.hasInertSource()
                && !List.of(keeping).contains(Keeping.RECORDED)
                && Arrays.stream(placeholders).allMatch(SentValue::isInert);
    }

    public int count() {
        return placeholders.length;
    }

    /** Gives their size. */
    public long take(@Nullable Object[] one, @Nullable Object[] into) throws SQLException {
        long size = (long) OVERHEAD * placeholders.length;
        for (int i = 0; i < placeholders.length; i++) {
            Object value = placeholders[i].read(one);
            if (keeping[i] == Keeping.RECORDED) {
                Recording recording = recorder().record(placeholders[i], indexes[i], value);
                size += recording.size();
                value = recording;
            } else if (keeping[i] == Keeping.TEXT) {
                Object text = value instanceof String ? value : bare(placeholders[i].type(), value);
                size += text == null ? 0 : ((String) text).length();
            } else if (keeping[i] == Keeping.DATE) {
                value = copyOfDate(placeholders[i].type(), value);
            }
            into[i] = value;
        }
        return size;
    }

    /** Binds the values from an offset on, after so many {@code ?}s of earlier rows. */
    void bind(PreparedStatement statement, int shift, @Nullable Object[] values, int offset) throws SQLException {
        for (int i = 0; i < placeholders.length; i++) {
            Object value = values[offset + i];
            if (value instanceof Recording recording) {
                if (recording.isEmpty() && !run.isSingle(statement)) {
                    throw placeholders[i].named(new ValueException(
                            "its codec called no setter of the statement that it was given; use '@batch'"));
                }
                recording.replay(statement, shift);
            } else {
                placeholders[i].bind(statement, indexes[i] + shift, value);
            }
        }
    }

    private Recording.Recorder recorder() throws SQLException {
        if (recorder == null) {
            recorder = new Recording.Recorder(run.single());
        }
        return recorder;
    }

    /** The JDK's old dates have setters. One may also be inside a typed id. */
    @SuppressWarnings("JavaUtilDate")
    private static @Nullable Object copyOfDate(ValueType type, @Nullable Object value) {
        if (value == null) {
            return null;
        }
        if (value instanceof Date date) {
            return date.clone();
        }
        ValueType.Wrapped wrapped = (ValueType.Wrapped) type;
        Object copy = copyOfDate(wrapped.inner(), Handles.apply(wrapped.unwrap(), value));
        return copy == null ? value : Handles.apply(wrapped.wrap(), copy);
    }

    private static Keeping keepingOf(ValueType declared) {
        for (ValueType each = declared; each instanceof ValueType.Wrapped wrapped; each = wrapped.inner()) {
            if (Date.class.isAssignableFrom(wrapped.javaClass())) {
                return Keeping.DATE;
            }
        }
        ValueType type = ArrayElements.bare(declared);
        if (type instanceof ValueType.Builtin builtin && builtin.scalar() != Scalar.BYTES) {
            return builtin.scalar() == Scalar.STRING ? Keeping.TEXT : Keeping.SMALL;
        }
        return type instanceof ValueType.Enumerated ? Keeping.SMALL : Keeping.RECORDED;
    }
}
