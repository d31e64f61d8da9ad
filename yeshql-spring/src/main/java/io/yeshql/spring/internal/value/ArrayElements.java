package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reduces a list or Java array to an {@code Object[]} of built-in values, texts and further such arrays. */
public record ArrayElements(JsonMapping json) {

    /** The type without the one-component records around it. */
    public static ValueType bare(ValueType type) {
        return type instanceof ValueType.Wrapped wrapped ? bare(wrapped.inner()) : type;
    }

    /** The type of the single values, however deep in arrays. */
    public static ValueType leaf(ValueType type) {
        return bare(type) instanceof ValueType.ArrayOf array ? leaf(array.element()) : bare(type);
    }

    /** The same shape, with each single value converted. */
    public static @Nullable Object[] map(@Nullable Object[] elements, Function<Object, Object> conversion) {
        @Nullable Object[] converted = new Object[elements.length];
        for (int i = 0; i < elements.length; i++) {
            Object element = elements[i];
            if (element != null) {
                converted[i] = element instanceof Object[] inner ? map(inner, conversion) : conversion.apply(element);
            }
        }
        return converted;
    }

    @Nullable
    public Object[] of(ValueType.ArrayOf type, Object container) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (container instanceof Iterable<?> iterable) {
            iterable.forEach(elements::add);
        } else {
            for (int i = 0, length = Array.getLength(container); i < length; i++) {
                elements.add(Array.get(container, i));
            }
        }
        if (!type.nullableElements() && elements.contains(null)) {
            throw new ValueException("an element of " + type.name() + " is null; declare the elements with '?'");
        }
        elements.replaceAll(element -> reduce(type.element(), element));
        return elements.toArray();
    }

    @Nullable
    Object reduce(ValueType type, @Nullable Object value) {
        if (type instanceof ValueType.Custom custom) {
            return written(custom, value);
        }
        if (value == null || type instanceof ValueType.Builtin) {
            return value;
        }
        if (type instanceof ValueType.Wrapped wrapped) {
            return reduce(wrapped.inner(), Handles.apply(wrapped.unwrap(), value));
        }
        if (type instanceof ValueType.Enumerated enumerated) {
            return Binders.storedText(enumerated, value);
        }
        if (type instanceof ValueType.Json content) {
            return json.write(value, content.content());
        }
        if (type instanceof ValueType.ArrayOf array) {
            return of(array, value);
        }
        throw new ValueException(type.name() + " cannot be sent inside another value");
    }

    /** A codec knows only how to set a placeholder, so it is handed a statement that notes what it sets. */
    private static @Nullable Object written(ValueType.Custom type, @Nullable Object value) {
        AtomicReference<@Nullable Object> set = new AtomicReference<>();
        InvocationHandler note = (proxy, method, arguments) -> {
            String name = method.getName();
            boolean plain = name.startsWith("set") && (arguments.length == 2 || name.equals("setObject"));
            if (!name.equals("setNull")) {
                if (!plain || !isPlain(arguments[1])) {
                    throw new ValueException("the codec of " + type.name() + " calls " + name
                            + ", but an array's element must be set as text, a number or another built-in type");
                }
                set.set(arguments[1]);
            }
            return null;
        };
        Object statement = Proxy.newProxyInstance(
                ArrayElements.class.getClassLoader(), new Class<?>[] {PreparedStatement.class}, note);
        try {
            Binders.codec(type.codec()).bind((PreparedStatement) statement, 1, value);
        } catch (SQLException e) {
            throw new ValueException("the codec of " + type.name() + " failed", e);
        }
        return set.get();
    }

    private static boolean isPlain(@Nullable Object value) {
        return value == null
                || value instanceof Byte
                || Scalar.of(value.getClass()).isPresent();
    }
}
