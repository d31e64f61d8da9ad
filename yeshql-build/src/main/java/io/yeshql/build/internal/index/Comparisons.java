package io.yeshql.build.internal.index;

import io.yeshql.build.internal.index.Criterion.Test;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Expression.Form;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns one condition that is neither an AND nor an OR into filters. */
record Comparisons(Terms terms, Dialect dialect) {

    private static final String SAMPLE = "abc";

    /** These hold for most rows, so no index is expected of them. */
    private static boolean isNegative(Expression condition) {
        return condition.is(Form.OPERATOR, "NOT", "<>", "!=", "IS NOT", "IS DISTINCT FROM")
                || (condition.is(Form.OPERATOR) && condition.name().startsWith("NOT "));
    }

    List<Filter> of(Expression condition, Namespace names) throws SQLException {
        List<Filter> filters = new ArrayList<>();
        List<Expression> sides = condition.operands();
        String operator = condition.is(Form.OPERATOR) && sides.size() > 1 ? condition.name() : "";
        switch (operator) {
            case "=", "==", "<", "<=", ">", ">=" -> compare(sides.get(0), operator, sides.get(1), names, filters);
            case "BETWEEN" -> {
                compare(sides.get(0), ">=", sides.get(1), names, filters);
                compare(sides.get(0), "<=", sides.get(sides.size() - 1), names, filters);
            }
            case "IN" -> among(condition, names, filters);
            case "LIKE", "ILIKE" -> like(condition, names, filters);
            case "@>", "<@", "&&", "@@", "??", "??|", "??&" -> contains(condition, names, filters);
            default -> {}
        }
        return filters.isEmpty() ? other(condition, names) : filters;
    }

    /** Those of two sides that a join or an IN makes equal. */
    List<Filter> equal(List<Term> left, List<Term> right, int offset) {
        List<Filter> filters = new ArrayList<>();
        add(Test.EQUAL, left, "=", Criterion.ANY_VALUE, right, offset, filters);
        add(Test.EQUAL, right, "=", Criterion.ANY_VALUE, left, offset, filters);
        return filters;
    }

    private void compare(Expression left, String operator, Expression right, Namespace names, List<Filter> filters)
            throws SQLException {
        boolean equal = operator.startsWith("=");
        if (left.is(Form.ROW) || right.is(Form.ROW)) {
            Expression row = left.is(Form.ROW) ? left : right;
            // Rows are ordered by their first columns.
            for (int i = 0; i < Math.min(row.operands().size(), equal ? Integer.MAX_VALUE : 1); i++) {
                compare(component(left, i), operator, component(right, i), names, filters);
            }
            return;
        }
        List<Term> ours = terms.of(left, names);
        List<Term> theirs = terms.of(right, names);
        int offset = names.offsetOf(left.nodes());
        String mirrored = operator.startsWith("<") ? operator.replace('<', '>') : operator.replace('>', '<');
        if (right.is(Form.CALL, "ANY", "SOME", "ALL")) {
            // An element of an array is not what an index on that array holds.
            theirs = List.of(Term.from(theirs));
        }
        side(collated(ours, right), equal ? "=" : operator, right, theirs, offset, filters);
        side(collated(theirs, left), equal ? "=" : mirrored, left, ours, offset, filters);
    }

    private static Expression component(Expression side, int position) {
        return side.is(Form.ROW) ? side.component(position).orElse(side) : side;
    }

    /** A collation on the other side decides which index fits this one. */
    private static List<Term> collated(List<Term> subjects, Expression other) {
        if (!other.is(Form.OPERATOR, "COLLATE")) {
            return subjects;
        }
        return subjects.stream()
                .map(term -> term.sql() == null
                        ? term
                        : new Term(term.sql() + " COLLATE " + other.operands().get(1), null, term.reads(), false))
                .toList();
    }

    private void side(
            List<Term> subjects,
            String operator,
            Expression other,
            List<Term> values,
            int offset,
            List<Filter> filters) {
        Test test = operator.equals("=") ? Test.EQUAL : Test.RANGE;
        if (isLiteral(other)) {
            add(test, subjects, operator, other.toString(), values, offset, filters);
        } else {
            // Every range is asked as the same one, so that no two contradict each other.
            add(test, subjects, test == Test.EQUAL ? "=" : ">=", Criterion.ANY_VALUE, values, offset, filters);
        }
    }

    private static boolean isLiteral(Expression value) {
        return value.is(Form.LITERAL)
                || ((value.is(Form.CAST) || value.is(Form.OPERATOR, "-"))
                        && value.operands().stream().allMatch(Comparisons::isLiteral));
    }

    private void among(Expression in, Namespace names, List<Filter> filters) throws SQLException {
        Expression left = in.operands().get(0);
        List<Expression> items = in.operands().subList(1, in.operands().size());
        if (items.stream().allMatch(Comparisons::isLiteral)) {
            String list = items.stream().map(Expression::toString).collect(Collectors.joining(", ", "(", ")"));
            add(
                    Test.EQUAL,
                    terms.of(left, names),
                    "IN",
                    list,
                    List.of(Term.UNKNOWN),
                    names.offsetOf(in.nodes()),
                    filters);
            return;
        }
        List<Term> values = new ArrayList<>();
        for (Expression item : items) {
            values.addAll(terms.of(item, names));
        }
        for (Expression subject : left.is(Form.ROW) ? left.operands() : List.of(left)) {
            add(
                    Test.EQUAL,
                    terms.of(subject, names),
                    "=",
                    Criterion.ANY_VALUE,
                    List.of(Term.from(values)),
                    names.offsetOf(in.nodes()),
                    filters);
        }
    }

    /** A planner needs to see a pattern. One that a parameter starts is given the benefit of the doubt. */
    private void like(Expression like, Namespace names, List<Filter> filters) throws SQLException {
        Expression pattern = like.operands().get(1);
        Expression start = pattern;
        while ((start.is(Form.OPERATOR, "||", "+")
                        || start.is(Form.CALL, "CONCAT", "LOWER", "UPPER")
                        || start.is(Form.CAST))
                && !start.operands().isEmpty()) {
            start = start.operands().get(0);
        }
        String text = start.toString();
        boolean infix = start.is(Form.LITERAL) && (text.startsWith("%", 1) || text.startsWith("_", 1));
        String sample = isLiteral(pattern) ? pattern.toString() : "'" + (infix ? "%" : "") + SAMPLE + "%'";
        add(
                infix ? Test.INFIX : Test.PREFIX,
                terms.of(like.operands().get(0), names),
                like.name(),
                sample,
                terms.of(pattern, names),
                names.offsetOf(like.nodes()),
                filters);
    }

    private void contains(Expression test, Namespace names, List<Filter> filters) throws SQLException {
        List<Term> left = terms.of(test.operands().get(0), names);
        List<Term> right = terms.of(test.operands().get(1), names);
        int offset = names.offsetOf(test.nodes());
        add(Test.CONTAINS, left, test.name(), Criterion.ANY_VALUE, right, offset, filters);
        if (!test.name().startsWith("?")) {
            String mirrored = test.name().equals("@>") ? "<@" : test.name().equals("<@") ? "@>" : test.name();
            add(Test.CONTAINS, right, mirrored, Criterion.ANY_VALUE, left, offset, filters);
        }
    }

    private void add(
            Test test,
            List<Term> subjects,
            String operator,
            String shown,
            List<Term> values,
            int offset,
            List<Filter> filters) {
        for (Term subject : subjects) {
            for (Term value : values) {
                Optional<TableRead> owner =
                        subject.owner().filter(read -> !value.reads().contains(read));
                if (owner.isPresent()) {
                    Criterion criterion = new Criterion(
                            test, Objects.requireNonNull(subject.sql()), subject.column(), operator, shown);
                    filters.add(new Filter.Compared(owner.get(), criterion, value, !isFlag(subject), offset));
                }
            }
        }
    }

    /** Half of the rows have each value. */
    private boolean isFlag(Term subject) {
        DatabaseType type = subject.column();
        return type != null && dialect.types().natural(Kind.of(dialect, type), type) == Scalar.BOOLEAN;
    }

    List<Filter> other(Expression condition, Namespace names) throws SQLException {
        List<Filter> filters = new ArrayList<>();
        int offset = names.offsetOf(condition.nodes());
        if (condition.is(Form.OPERATOR, "IS NULL")) {
            add(
                    Test.EQUAL,
                    terms.of(condition.operands().get(0), names),
                    "IS",
                    "NULL",
                    List.of(Term.UNKNOWN),
                    offset,
                    filters);
            return filters;
        }
        for (Term whole : terms.of(condition, names)) {
            Optional<TableRead> owner = whole.owner();
            if (owner.isPresent()) {
                Criterion fact = Criterion.fact(Objects.requireNonNull(whole.sql()));
                filters.add(new Filter.Compared(owner.get(), fact, Term.UNKNOWN, false, offset));
            } else if (!isNegative(condition)) {
                for (TableRead read : whole.reads()) {
                    Set<TableRead> others = new HashSet<>(whole.reads());
                    others.remove(read);
                    filters.add(new Filter.Opaque(read, others));
                }
            }
        }
        return filters;
    }
}
