package io.yeshql.build.internal.index;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Expression.Form;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Scope;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Takes the conditions of a statement apart at AND and OR. */
final class Conditions {

    /** Reads a sub-query whose tables join those around it. */
    interface SemiJoins {
        Namespace.Relation read(List<Scope> branches, Namespace around, Block block) throws SQLException;
    }

    final List<Restriction> restrictions = new ArrayList<>();

    private final Terms terms;
    private final Comparisons comparisons;
    private final SemiJoins semiJoins;

    Conditions(Terms terms, Dialect dialect, SemiJoins semiJoins) {
        this.terms = terms;
        this.comparisons = new Comparisons(terms, dialect);
        this.semiJoins = semiJoins;
    }

    /** Adds a WHERE or an ON. */
    void add(Expression condition, Namespace names, Block block) throws SQLException {
        if (condition.is(Form.OPERATOR, "AND")) {
            for (Expression each : condition.operands()) {
                add(each, names, block);
            }
        } else if (!addSemiJoin(condition, names, block)) {
            List<Expression> branches = branchesOf(condition);
            List<Expression> filtering = new ArrayList<>();
            for (Expression branch : branches) {
                if (branches.size() == 1 || !isSwitch(branch, names)) {
                    filtering.add(branch);
                }
            }
            restrictions.add(new Restriction(
                    block,
                    anyOf(filtering, condition, names),
                    filtering.stream().allMatch(Conditions::isStrict),
                    filtering.size() < branches.size()));
        }
    }

    void addEqual(List<Term> left, List<Term> right, int offset, Block block) {
        restrictions.add(new Restriction(block, comparisons.equal(left, right, offset), true, false));
    }

    private boolean addSemiJoin(Expression condition, Namespace names, Block block) throws SQLException {
        List<Expression> sides = condition.operands();
        Expression last = sides.isEmpty() ? condition : sides.get(sides.size() - 1);
        if (condition.is(Form.CALL, "EXISTS") && last.is(Form.QUERY)) {
            semiJoins.read(last.query(), names, block);
            return true;
        }
        boolean any = condition.is(Form.OPERATOR, "=")
                && last.is(Form.CALL, "ANY", "SOME")
                && !last.operands().isEmpty();
        Expression query = any ? last.operands().get(0) : last;
        if (sides.size() != 2 || !query.is(Form.QUERY) || !(any || condition.is(Form.OPERATOR, "IN"))) {
            return false;
        }
        Namespace.Relation rows = semiJoins.read(query.query(), names, block);
        List<Expression> left = sides.get(0).is(Form.ROW) ? sides.get(0).operands() : sides.subList(0, 1);
        for (int i = 0; i < left.size(); i++) {
            List<Term> right = i < rows.outputs().size()
                    ? rows.outputs().get(i).meaning().terms()
                    : List.of(Objects.requireNonNullElse(rows.others(), Term.UNKNOWN));
            addEqual(terms.of(left.get(i), names), right, names.offsetOf(condition.nodes()), block);
        }
        return true;
    }

    private static List<Expression> branchesOf(Expression condition) {
        return condition.is(Form.OPERATOR, "OR")
                ? condition.operands().stream()
                        .flatMap(each -> branchesOf(each).stream())
                        .toList()
                : List.of(condition);
    }

    /** Whether arguments alone decide it. */
    private boolean isSwitch(Expression branch, Namespace names) throws SQLException {
        Term whole = Term.from(terms.of(branch, names));
        return whole.keyed() && whole.reads().isEmpty() && !namesHiddenColumn(branch, names);
    }

    private static boolean isStrict(Expression condition) {
        return Nodes.deep(condition.nodes()).stream()
                .noneMatch(node -> node.is("NULL", "ISNULL", "COALESCE", "IFNULL", "NVL", "CASE", "DISTINCT", "NOT"));
    }

    private List<Filter> filters(Expression condition, Namespace names) throws SQLException {
        if (condition.is(Form.OPERATOR, "OR")) {
            return anyOf(branchesOf(condition), condition, names);
        }
        List<Filter> filters = new ArrayList<>();
        if (condition.is(Form.OPERATOR, "AND")) {
            for (Expression each : condition.operands()) {
                filters.addAll(filters(each, names));
            }
            return filters;
        }
        filters.addAll(comparisons.of(condition, names));
        if (namesHiddenColumn(condition, names)) {
            names.reads.forEach(read -> filters.add(new Filter.Opaque(read, Set.of())));
        }
        return filters;
    }

    /** Such as ROWID, which {@code SELECT *} does not show. */
    private static boolean namesHiddenColumn(Expression condition, Namespace names) throws SQLException {
        for (Expression side : condition.operands()) {
            if (side.is(Form.COLUMN)
                    && (side.nodes().size() > 1
                            || side.equals(condition.operands().get(0)))
                    && names.resolve(side).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private List<Filter> anyOf(List<Expression> branches, Expression whole, Namespace names) throws SQLException {
        List<List<Filter>> all = new ArrayList<>();
        for (Expression branch : branches) {
            all.add(filters(branch, names));
        }
        if (all.size() < 2) {
            return all.isEmpty() ? List.of() : all.get(0);
        }
        List<Filter> filters = new ArrayList<>();
        for (TableRead read : all.get(0).stream().map(Filter::read).distinct().toList()) {
            List<List<Filter>> own = all.stream()
                    .map(branch -> branch.stream()
                            .filter(filter -> filter.read().equals(read))
                            .toList())
                    .toList();
            if (!own.contains(List.<Filter>of())) {
                filters.add(new Filter.Either(read, own));
            }
        }
        // A partial index may have the whole of it as its condition.
        comparisons.other(whole, names).stream()
                .filter(Filter.Compared.class::isInstance)
                .forEach(filters::add);
        return filters;
    }
}
