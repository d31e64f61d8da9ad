package io.yeshql.internal.outline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table, a view, a sub-query or a function, where a statement reads or writes it.
 *
 * @param nodes all that was written for it, with its alias
 * @param path its name with any schema and the dots; none for a sub-query or a function
 * @param columns the names in parentheses after it or its alias
 * @param query the branches of a sub-query
 */
public record TableUse(
        List<Node> nodes, List<Node> path, @Nullable Node alias, List<Node> columns, List<Scope> query) {
    /** Its name without schema and quotes, or nothing. */
    public String name() {
        return path.isEmpty() ? "" : path.get(path.size() - 1).name();
    }

    /** Whether its columns are qualified with this name, in any case. */
    public boolean isCalled(String qualifier) {
        return qualifier.equalsIgnoreCase(alias == null ? name() : alias.name());
    }

    @Override
    public String toString() {
        return Nodes.text(nodes);
    }
}
