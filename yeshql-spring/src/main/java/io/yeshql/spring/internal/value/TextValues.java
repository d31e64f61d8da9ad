package io.yeshql.spring.internal.value;

import java.lang.reflect.Array;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Values that stand as text inside another: the members of a set, the numbers of a vector, the fields of a composite. */
public final class TextValues {
    private final Retrieval retrieval;
    private final JsonMapping json;

    TextValues(Retrieval retrieval, JsonMapping json) {
        this.retrieval = retrieval;
        this.json = json;
    }

    /** By the rules for a column of text. */
    public @Nullable Object read(ValueType type, String text) {
        if (type instanceof ValueType.Builtin builtin) {
            return retrieval.coercion(builtin.scalar()).apply(text);
        }
        if (type instanceof ValueType.Wrapped wrapped) {
            Object inner = read(wrapped.inner(), text);
            return inner == null ? null : Handles.apply(wrapped.wrap(), inner);
        }
        if (type instanceof ValueType.Json content) {
            return json.read(text, content.content());
        }
        if (type instanceof ValueType.Enumerated constants) {
            return constants.stored().entrySet().stream()
                    .filter(constant -> constant.getValue().equals(text))
                    .findFirst()
                    .map(Map.Entry::getKey)
                    .orElseThrow(() -> new ValueException("its text is none of "
                            + new TreeSet<>(constants.stored().values())));
        }
        throw new ValueException(
                type.name() + " cannot be read from inside another value; select it as a column of its own");
    }

    /** A built-in value or a text; of a list, an array of those. */
    public @Nullable Object plain(ValueType type, @Nullable Object value) {
        return new ArrayElements(json).reduce(type, value);
    }

    /** The list, set or array that a type holds its elements in. */
    public static Object container(Class<?> javaClass, List<@Nullable Object> values) {
        if (!javaClass.isArray()) {
            return javaClass.isInstance(values) ? values : new LinkedHashSet<>(values);
        }
        Object array = Array.newInstance(javaClass.componentType(), values.size());
        for (int i = 0; i < values.size(); i++) {
            Array.set(array, i, values.get(i));
        }
        return array;
    }
}
