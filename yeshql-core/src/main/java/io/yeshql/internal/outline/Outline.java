package io.yeshql.internal.outline;

import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one statement is made of. This is no grammar: it refuses nothing, and says "unknown" of what it cannot tell.
 * Scopes and placeholders are read when they are first asked for, so an outline belongs to one thread.
 */
public final class Outline {
    private final List<Node> nodes;
    private final List<Clause> clauses;
    private final List<Scope> branches;
    private @Nullable Walk walk;
    private @Nullable List<Slot> slots;

    private Outline(List<Node> nodes) {
        int start = 0;
        int end = nodes.size();
        while (start < end && nodes.get(start).is(";")) {
            start++;
        }
        while (start < end && nodes.get(end - 1).is(";")) {
            end--;
        }
        this.nodes = nodes.subList(start, end);
        this.clauses = Clauses.of(this.nodes);
        this.branches = Scope.of(clauses, null);
    }

    /** Of SQL as a driver gets it, or as a database prints it. */
    public static Outline of(String sql, Syntax syntax) {
        Source source = new Source("", sql);
        return new Outline(Nesting.read(source, 0, source.text().length(), syntax, Nesting.Origin.SENT));
    }

    /** Of a statement in a query file, with all its optional parts. */
    public static Outline of(Code code, Syntax syntax) {
        return new Outline(new Nesting(code, syntax, Nesting.Origin.FILE).all());
    }

    /** The outermost level. */
    public List<Node> nodes() {
        return nodes;
    }

    /** The clauses of the outermost level, across all the branches of a union. */
    public List<Clause> clauses() {
        return clauses;
    }

    /** The statement itself, after any WITH; of a union, the first branch. */
    public Scope main() {
        return branches.get(0);
    }

    /** The branches of a union, or else the main scope alone. */
    public List<Scope> branches() {
        return branches;
    }

    /** Every scope, those of sub-queries too. */
    public List<Scope> scopes() {
        return walk().scopes;
    }

    /** What kind of statement it is. */
    public Clause.Type verb() {
        return main().verb();
    }

    /** Its first word in upper case, or its first sign, which says more of a statement of another kind. */
    public String firstWord() {
        return Nodes.get(nodes, 0).word();
    }

    /** The RETURNING clause that ends a change. */
    public Optional<Clause> returning() {
        return Clause.find(clauses, Clause.Type.RETURNING);
    }

    /** Whether it gives rows and no count: a SELECT, VALUES or TABLE, after any WITH, and without INTO. */
    public boolean selects() {
        return verb().reads()
                && main().clause(Clause.Type.INTO).isEmpty()
                && Clause.find(clauses, Clause.Type.INTO).isEmpty();
    }

    /** Whether it selects, and holds no change in a WITH or a FROM. */
    public boolean onlyReads() {
        for (Node node : Nodes.deep(nodes)) {
            // With a parenthesis after them, INSERT and REPLACE are functions on strings.
            if (Nodes.at(node.children(), 0, "INSERT", "UPDATE", "DELETE", "MERGE", "REPLACE")
                    && Nodes.get(node.children(), 1).isName()) {
                return false;
            }
        }
        return selects();
    }

    /** Whether its outermost query has a LIMIT, an OFFSET, a FETCH or a TOP. */
    public boolean isLimited() {
        return clauses.stream()
                .anyMatch(clause -> clause.type() == Clause.Type.LIMIT
                        || clause.type() == Clause.Type.OFFSET
                        || clause.type() == Clause.Type.FETCH
                        || (clause.type() == Clause.Type.SELECT
                                && Nodes.at(clause.body(), Item.afterModifiers(clause.body()) - 2, "TOP")));
    }

    /** One for each placeholder, in their order. */
    public List<Slot> slots() {
        if (slots == null) {
            List<Slot> found = new ArrayList<>();
            for (Node node : Nodes.deep(nodes)) {
                if (node.isPlaceholder()) {
                    found.add(walk().slot(node));
                }
            }
            slots = found;
        }
        return slots;
    }

    private Walk walk() {
        if (walk == null) {
            walk = new Walk(branches);
        }
        return walk;
    }
}
