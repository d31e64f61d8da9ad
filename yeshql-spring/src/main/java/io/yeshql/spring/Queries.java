package io.yeshql.spring;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bean of a query file that has no interface. This library supplies it, and may add methods.
 *
 * <pre>{@code
 * Object rows = reportsQueries.call("salesSince", Map.of("since", LocalDate.of(2026, 1, 1)));
 * }</pre>
 */
public interface Queries {
    /**
     * Runs one query. Tuples and {@code @row}s come as maps in the order of their components, and are passed as maps.
     * The constant of an {@code @enum} or a {@code @choice} is its name, as a string.
     *
     * @param name the query's name, as its header or a method would spell it
     * @param arguments by parameter name, checked against the header; a nullable one may be left out
     * @return what the header says: a list, an optional, a value, a stream or a count; null for {@code ()}
     */
    @Nullable
    Object call(String name, Map<String, ? extends @Nullable Object> arguments);
}
