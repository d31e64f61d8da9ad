package io.yeshql.internal.definition;

import io.yeshql.internal.text.Location;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type in a header, with every name that the file itself can resolve already resolved. */
public sealed interface Type {

    /** As a header spells it. */
    String spelling();

    default boolean nullable() {
        return this instanceof Maybe;
    }

    default Type nonNull() {
        return this instanceof Maybe maybe ? maybe.type() : this;
    }

    /** {@code String}, {@code Long}… */
    record Builtin(Scalar scalar) implements Type {
        @Override
        public String spelling() {
            return scalar.spelling();
        }
    }

    /** A class of the application, by its canonical name. Whether it exists is for a later stage to say. */
    record Imported(String className, Location at) implements Type {
        @Override
        public String spelling() {
            return className.substring(className.lastIndexOf('.') + 1);
        }
    }

    /** {@code T?} or {@code Maybe T}. */
    record Maybe(Type type) implements Type {
        @Override
        public String spelling() {
            return type.spelling() + "?";
        }
    }

    /** {@code [T]}: a list parameter, an SQL array, or in a row the children that a join is folded into. */
    record ListOf(Type element) implements Type {
        @Override
        public String spelling() {
            return "[" + element.spelling() + "]";
        }
    }

    /** {@code Map String String}, in one column. */
    record TextMap() implements Type {
        @Override
        public String spelling() {
            return "(Map String String)";
        }
    }

    /** {@code Json T}. */
    record Json(Type content) implements Type {
        @Override
        public String spelling() {
            return "Json " + content.spelling();
        }
    }

    /** {@code _}: left to the Maven plugin or to the interface. */
    record Inferred() implements Type {
        @Override
        public String spelling() {
            return "_";
        }
    }

    /** A query's own row, filled by position. Every component has a name, whether or not the header gave it. */
    record Tuple(List<Component> components) implements Type {
        @Override
        public String spelling() {
            return components.stream()
                    .map(each -> (each.namedInHeader() ? each.name() + " :: " : "")
                            + each.type().spelling())
                    .collect(Collectors.joining(", ", "(", ")"));
        }
    }

    /** A type that a file directive declares, and for which a Java type of the same name is generated. */
    sealed interface Declared extends Type {
        String name();

        Location at();

        @Override
        default String spelling() {
            return name();
        }
    }

    /**
     * {@code @row}: filled by column name.
     *
     * @param source null where the file lists the components
     */
    record Row(
            String name,
            List<Component> components,
            Location at,
            @Nullable RowSource source) implements Declared {

        public Row(String name, List<Component> components, Location at) {
            this(name, components, at, null);
        }

        /** Whether its components are still left to a build, or to the compiled record. See {@link RowSource}. */
        public boolean isOpen() {
            return source != null && components.isEmpty();
        }

        public Row with(List<Component> newComponents) {
            return new Row(name, newComponents, at, source);
        }
    }

    /** {@code @enum}: a constant's text is what its column stores. */
    record Enumeration(String name, List<Constant> constants, Location at) implements Declared {}

    /** {@code @choice}: a constant's text is the SQL, ready to send, that takes the parameter's place. */
    record Choice(String name, List<Constant> constants, Location at) implements Declared {}

    /** Of a tuple or a row. A name taken from the select list is already in Java's style: {@code createdAt}. */
    record Component(String name, Type type, boolean namedInHeader) {}

    /** Of an enumeration or a choice. */
    record Constant(String name, String text) {}
}
