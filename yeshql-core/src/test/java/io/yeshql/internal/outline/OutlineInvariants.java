package io.yeshql.internal.outline;

import io.yeshql.internal.dialect.Dialect;
import java.util.List;

/** What holds for the outline of any text at all. */
public final class OutlineInvariants {
    private OutlineInvariants() {}

    /** Asks the outline everything, since its parts are read on demand. */
    public static Outline check(String sql, Dialect dialect) {
        Outline outline = Outline.of(sql, dialect.syntax());
        List<Node> inClauses = outline.clauses().stream()
                .flatMap(clause -> clause.nodes().stream())
                .toList();
        if (!inClauses.equals(outline.nodes())) {
            throw new AssertionError("the clauses do not cover " + sql);
        }
        outline.onlyReads();
        new TouchedTables(dialect.syntax()).add(outline);
        for (Scope scope : outline.scopes()) {
            scope.items().forEach(Item::label);
            scope.tables().forEach(scope::commonTable);
        }
        int end = 0;
        for (Slot slot : outline.slots()) {
            if (slot.node().start() < end || Said.of(slot).isEmpty()) {
                throw new AssertionError("a placeholder is out of order or meets nothing in " + sql);
            }
            end = slot.node().end();
        }
        return outline;
    }
}
