package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a check needs to know about a class.
 *
 * @param components those of a record, in their order
 * @param accessors its methods that take nothing and return something, by the method's name, then its public fields;
 *     asked for only when
 *     needed, since a library's class may mention others that are not on the class path
 * @param constants those of an enum, in their order, each with its {@link StoredAs} text or else its name
 */
public record JavaClass(
        Kind kind, List<Property> components, Supplier<List<Property>> accessors, List<Type.Constant> constants) {

    /** Other is any other class or interface. */
    public enum Kind {
        RECORD,
        ENUM,
        OTHER
    }

    /** Something that can be read from an instance. */
    public record Property(String name, JavaType type) {}

    /** The record component or getter that a name in SQL stands for. */
    Optional<Property> property(String name) {
        String key = Names.key(name);
        return components.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .or(() -> withKey(components, key).findFirst())
                .or(() -> {
                    List<Property> methods = accessors.get();
                    return Stream.of("get", "is", "")
                            .flatMap(prefix -> withKey(methods, prefix + key))
                            .findFirst();
                });
    }

    List<String> componentNames() {
        return components.stream().map(Property::name).toList();
    }

    private static Stream<Property> withKey(List<Property> properties, String key) {
        return properties.stream().filter(each -> Names.key(each.name()).equals(key));
    }
}
