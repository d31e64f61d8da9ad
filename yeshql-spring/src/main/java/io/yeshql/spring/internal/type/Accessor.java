package io.yeshql.spring.internal.type;

import io.yeshql.spring.internal.value.Handles;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one property of an argument.
 *
 * @param handle {@code (Object)Object}; none where the owner is a map
 * @param inert whether it only hands out what the owner holds, as a record's does. A getter may load it from the database
 */
public record Accessor(String name, TypeUse type, @Nullable MethodHandle handle, boolean inert) {
    public @Nullable Object get(Object owner) {
        return handle == null ? ((Map<?, ?>) owner).get(name) : Handles.apply(handle, owner);
    }
}
