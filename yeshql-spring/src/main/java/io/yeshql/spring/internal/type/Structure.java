package io.yeshql.spring.internal.type;

import io.yeshql.internal.definition.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One way to build a value from named members: a record, a map, or a class through one of its constructors.
 *
 * @param builtBy the class or its constructor; with the members' names, it tells one factory from another
 * @param factory gives a handle that takes the members in order; it is not needed before the first row
 */
public record Structure(String name, Object builtBy, List<Member> members, Supplier<MethodHandle> factory) {
    /** One component, property or constructor argument. */
    public record Member(String name, TypeUse type) {}

    /** The same, with the members that have these names first, and in this order. */
    public Structure inOrderOf(List<String> names) {
        List<String> keys = names.stream().map(Names::key).toList();
        List<Integer> order = IntStream.range(0, members.size())
                .boxed()
                .sorted(Comparator.comparing(
                        i -> keys.indexOf(Names.key(members.get(i).name())), Integer::compareUnsigned))
                .toList();
        List<Member> sorted = order.stream().map(members::get).toList();
        return sorted.equals(members)
                ? this
                : new Structure(name, builtBy, sorted, () -> reorder(factory.get(), order));
    }

    private static MethodHandle reorder(MethodHandle factory, List<Integer> order) {
        List<Class<?>> types =
                order.stream().<Class<?>>map(factory.type()::parameterType).toList();
        return MethodHandles.permuteArguments(
                factory,
                MethodType.methodType(factory.type().returnType(), types),
                IntStream.range(0, order.size()).map(order::indexOf).toArray());
    }
}
