package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a check needs to know about a class.
 *
 * @param components those of a record, in their order
 * @param accessors its methods that take nothing and return something, by the method's name
 * @param constants those of an enum, in their order, each with its {@link StoredAs} text or else its name
 */
public record JavaClass(Kind kind, List<Property> components, List<Property> accessors, List<Type.Constant> constants) {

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
        return Stream.of(
                        components.stream().filter(each -> each.name().equals(name)),
                        withKey(components, key),
                        withKey(accessors, "get" + key),
                        withKey(accessors, "is" + key),
                        withKey(accessors, key))
                .flatMap(matches -> matches)
                .findFirst();
    }

    List<String> componentNames() {
        return components.stream().map(Property::name).toList();
    }

    private static Stream<Property> withKey(List<Property> properties, String key) {
        return properties.stream().filter(each -> Names.key(each.name()).equals(key));
    }
}
