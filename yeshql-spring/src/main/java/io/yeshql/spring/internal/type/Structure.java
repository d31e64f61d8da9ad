package io.yeshql.spring.internal.type;

import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.function.Supplier;

/**
 * A type that is built from named members: a record, a JavaBean, a class with one constructor, or a map.
 *
 * @param factory gives a handle that takes the members in order; it is not needed before the first row
 */
public record Structure(String name, Class<?> type, List<Member> members, Supplier<MethodHandle> factory) {
    /** One component, property or constructor argument. */
    public record Member(String name, TypeUse type) {}
}
