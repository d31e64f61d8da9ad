package io.yeshql.spring.internal.value;

import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;

/**
 * The failures of a method's calls that a change of the schema could explain.
 *
 * @param states their SQL states, each once
 */
public record Setbacks(int count, Set<String> states) {
    public static final Setbacks NONE = new Setbacks(0, Set.of());

    public Setbacks and(SQLException failure) {
        Set<String> more = new HashSet<>(states);
        more.add(String.valueOf(failure.getSQLState()));
        return new Setbacks(count + 1, Set.copyOf(more));
    }
}
