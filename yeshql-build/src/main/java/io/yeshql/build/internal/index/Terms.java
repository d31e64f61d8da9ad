package io.yeshql.build.internal.index;

import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Scope;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes terms of expressions, and has the sub-queries in them read. */
final class Terms {

    private static final int MOST_ALTERNATIVES = 32;
    private static final int LONGEST_SQL = 2_000;

    /** Reads a sub-query that is no part of the join around it. */
    interface SubQueries {
        Term read(List<Scope> branches, Namespace around, Block.Link link) throws SQLException;
    }

    private final SubQueries subQueries;

    /** Every column and parameter that has been named, in order. */
    private final List<Term> named = new ArrayList<>();

    Terms(SubQueries subQueries) {
        this.subQueries = subQueries;
    }

    /** A place to count from. */
    int mark() {
        return named.size();
    }

    /** A value that depends on all that was named since a mark, but for the reads from this ordinal on. */
    Term since(int mark, int firstOwnRead) {
        Term all = Term.from(named.subList(mark, named.size()));
        Set<TableRead> outside = new LinkedHashSet<>(all.reads());
        outside.removeIf(read -> read.ordinal() >= firstOwnRead);
        return new Term(null, null, outside, all.keyed());
    }

    /** At least one; more where a column comes from a union. */
    List<Term> of(Expression expression, Namespace names) throws SQLException {
        IdentityHashMap<Expression, List<Term>> leaves = new IdentityHashMap<>();
        collect(expression, names, Block.Link.PER_ROW, leaves);
        if (leaves.containsKey(expression)) {
            return leaves.get(expression);
        }
        int alternatives = leaves.values().stream().mapToInt(List::size).max().orElse(1);
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < Math.min(alternatives, MOST_ALTERNATIVES); i++) {
            IdentityHashMap<Expression, Term> chosen = new IdentityHashMap<>();
            int branch = i;
            leaves.forEach((leaf, all) -> chosen.put(leaf, all.get(Math.min(branch, all.size() - 1))));
            Term whole = Term.from(List.copyOf(chosen.values()));
            boolean plain = chosen.values().stream()
                    .allMatch(term -> term.sql() != null && term.sql().length() <= LONGEST_SQL);
            terms.add(plain ? new Term(text(expression.nodes(), chosen), null, whole.reads(), false) : whole);
        }
        return terms;
    }

    private void collect(
            Expression part, Namespace names, Block.Link link, IdentityHashMap<Expression, List<Term>> leaves)
            throws SQLException {
        List<Term> terms = switch (part.form()) {
            case PLACEHOLDER -> List.of(Term.PARAMETER);
            case COLUMN -> names.resolve(part);
            case QUERY -> List.of(subQueries.read(part.query(), names, link));
            default -> List.of();
        };
        if (!terms.isEmpty()) {
            named.addAll(terms);
            leaves.put(part, terms);
        }
        // A planner can turn these into joins, which read each table once.
        boolean tested = part.is(Expression.Form.CALL, "EXISTS", "ANY", "SOME", "ALL")
                || part.is(Expression.Form.OPERATOR, "IN", "NOT IN");
        for (Expression operand : valuesIn(part)) {
            collect(operand, names, tested ? Block.Link.APART : Block.Link.PER_ROW, leaves);
        }
    }

    /** Without the words that could be taken for a column: a collation, and the field of EXTRACT. */
    private static List<Expression> valuesIn(Expression part) {
        List<Expression> operands = part.operands();
        if (part.is(Expression.Form.OPERATOR, "COLLATE")) {
            return operands.subList(0, 1);
        }
        if (part.is(Expression.Form.CALL, "EXTRACT") && operands.size() == 1) {
            return operands.get(0).operands().stream().skip(1).toList();
        }
        return operands;
    }

    private static String text(List<Node> nodes, IdentityHashMap<Expression, Term> columns) {
        IdentityHashMap<Node, String> replaced = new IdentityHashMap<>();
        columns.forEach((column, term) -> {
            column.nodes().forEach(node -> replaced.put(node, ""));
            replaced.put(column.nodes().get(0), term.column() == null ? "(" + term.sql() + ")" : term.sql());
        });
        return Nodes.text(replace(nodes, replaced));
    }

    private static List<Node> replace(List<Node> nodes, IdentityHashMap<Node, String> texts) {
        return nodes.stream()
                .map(node -> new Node(
                        node.form(),
                        texts.getOrDefault(node, node.text()),
                        node.index(),
                        node.start(),
                        node.end(),
                        replace(node.children(), texts)))
                .toList();
    }
}
