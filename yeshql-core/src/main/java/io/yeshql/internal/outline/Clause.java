package io.yeshql.internal.outline;

import java.util.List;
import java.util.Optional;

/**
 * A keyword outside brackets, and what follows it up to the next.
 *
 * @param nodes all of it
 * @param keywords how many of the nodes open it: two in {@code ORDER BY}, none in a parenthesised query
 */
public record Clause(Type type, List<Node> nodes, int keywords) {
    /** What a clause is. */
    public enum Type {
        WITH,
        SELECT,
        VALUES,
        TABLE,
        INSERT,
        REPLACE,
        UPDATE,
        DELETE,
        MERGE,
        /** A query in parentheses, where a query without them could stand. */
        PARENTHESISED,
        /** The whole of any other statement. */
        OTHER,
        INTO,
        FROM,
        USING,
        SET,
        WHERE,
        GROUP_BY,
        HAVING,
        WINDOW,
        QUALIFY,
        ORDER_BY,
        LIMIT,
        OFFSET,
        FETCH,
        /** {@code FOR UPDATE} and its kin. */
        LOCK,
        /** {@code UNION}, {@code INTERSECT} or {@code EXCEPT}, with any {@code ALL}. */
        SET_OPERATOR,
        ON_CONFLICT,
        ON_DUPLICATE_KEY,
        /** Of a MERGE, up to its {@code THEN}. */
        WHEN,
        RETURNING;

        /** Whether a statement that starts with it gives rows and no count. */
        public boolean reads() {
            return this == SELECT || this == VALUES || this == TABLE;
        }

        /** Whether a statement that starts with it changes rows. */
        public boolean writes() {
            return this == INSERT || this == REPLACE || this == UPDATE || this == DELETE || this == MERGE;
        }
    }

    /** What follows the keywords. */
    public List<Node> body() {
        return Nodes.from(nodes, keywords);
    }

    public Node first() {
        return nodes.get(0);
    }

    /** The first clause of a type among these. */
    public static Optional<Clause> find(List<Clause> clauses, Type type) {
        for (Clause clause : clauses) {
            if (clause.type == type) {
                return Optional.of(clause);
            }
        }
        return Optional.empty();
    }
}
