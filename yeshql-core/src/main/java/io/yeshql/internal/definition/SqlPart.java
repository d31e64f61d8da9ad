package io.yeshql.internal.definition;

import io.yeshql.internal.text.Location;
import java.util.List;

/** A piece of a statement. Fragments are already in place, and each piece knows where the user wrote it. */
public sealed interface SqlPart {

    /**
     * SQL as it is sent. It runs parallel to the source from its place on, so that an offset in it is an offset in
     * the file: a new part starts wherever the two would drift apart ({@code \:}, a doubled {@code ?}).
     */
    record Text(String sql, Location at) implements SqlPart {}

    /** {@code :user.address.city}: the parameter {@code user} and the properties {@code address}, {@code city}. */
    record Placeholder(String parameter, List<String> properties, Location at) implements SqlPart {
        /** From a path without its colon. */
        public static Placeholder of(String path, Location at) {
            List<String> names = List.of(path.split("\\.", -1));
            return new Placeholder(names.get(0), names.subList(1, names.size()), at);
        }

        public String spelling() {
            return ":" + parameter + (properties.isEmpty() ? "" : "." + String.join(".", properties));
        }
    }

    /**
     * {@code [NOT] IN (…)} in which at least one item is a placeholder alone. Such an item expands when it is a list.
     *
     * @param opening from {@code NOT} or {@code IN} to the parenthesis, as written
     * @param items what stands between the commas, with its spaces and comments
     */
    record In(boolean negated, Text opening, List<Item> items) implements SqlPart {

        /**
         * One item.
         *
         * @param alone whether it is one placeholder and otherwise only spaces and comments
         */
        public record Item(List<SqlPart> parts, boolean alone) {}
    }

    /**
     * {@code @if}: parts that are left out when the tested value is null, false or an empty list.
     *
     * @param otherwise whether these are the parts of an {@code @else}, which follow those of their {@code @if} and are
     *     kept when those are left out
     */
    record Conditional(Placeholder test, List<SqlPart> parts, boolean otherwise) implements SqlPart {}
}
