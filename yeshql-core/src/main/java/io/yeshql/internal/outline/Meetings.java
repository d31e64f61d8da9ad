package io.yeshql.internal.outline;

import io.yeshql.internal.outline.Expression.Form;
import io.yeshql.internal.outline.Meeting.Role;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Hands down an expression what its value meets, as far as its placeholders. */
final class Meetings {
    static final Context UNKNOWN = Context.of(Role.UNKNOWN);

    private static final Set<String> CHOOSING = Set.of("COALESCE", "IFNULL", "NVL", "GREATEST", "LEAST");

    /** Further ones tell nothing new, and a list of thousands would take quadratic time. */
    private static final int MOST_OTHERS = 8;

    final IdentityHashMap<Node, List<Meeting>> ofPlaceholders = new IdentityHashMap<>();

    /** The columns that are compared or stored, through which a sub-query's placeholder may meet something. */
    final List<Met> ofColumns = new ArrayList<>();

    private final BiConsumer<List<Scope>, Context> queries;

    /** What each column of a value meets. A single value is column 0. */
    interface Context {
        List<Meeting> at(int column);

        static Context of(Meeting meeting) {
            return column -> List.of(meeting);
        }

        /** The context of one of its columns, seen as a single value. */
        default Context column(int position) {
            return column -> at(position);
        }

        /** The context of a value that meets this first. */
        default Context after(Meeting nearest) {
            return column -> Stream.concat(
                            Stream.of(nearest), at(column).stream().filter(each -> each != Role.UNKNOWN))
                    .toList();
        }
    }

    record Met(Expression column, List<Meeting> meetings) {}

    /** Sub-queries go to the consumer. */
    Meetings(BiConsumer<List<Scope>, Context> queries) {
        this.queries = queries;
    }

    void visit(Expression value, Context context) {
        List<Expression> operands = value.operands();
        switch (value.form()) {
            case PLACEHOLDER -> ofPlaceholders.put(value.nodes().get(0), context.at(0));
            case COLUMN -> ofColumns.add(new Met(value, context.at(0)));
            case QUERY -> queries.accept(value.query(), context);
            case ROW -> {
                for (int i = 0; i < operands.size(); i++) {
                    visit(operands.get(i), context.column(i));
                }
            }
            case CAST -> visit(operands.get(0), context.after(new Meeting.Cast(value.name())));
            case ARRAY -> alternatives(value, operands, column -> ofElements(context.at(0), value));
            case CASE -> caseOf(value, context);
            case CALL -> call(value, context);
            case OPERATOR -> operator(value, context);
            case LITERAL, UNKNOWN -> operands.forEach(operand -> visit(operand, UNKNOWN));
        }
    }

    private static List<Meeting> ofElements(List<Meeting> ofArray, Expression array) {
        return List.of(
                ofArray.get(0) instanceof Meeting.Elements elements
                        ? new Meeting.Compared("IN", elements.other(), array)
                        : Role.UNKNOWN);
    }

    /** The first few of these that have a type of their own. */
    static List<Expression> typed(Stream<Expression> values) {
        return values.filter(each -> !each.isUntyped()).limit(MOST_OTHERS).toList();
    }

    private void alternatives(Expression whole, List<Expression> values, Context context) {
        List<Expression> others = typed(values.stream());
        for (int i = 0; i < values.size(); i++) {
            visit(values.get(i), context.after(new Meeting.Alternative(whole, others, i == values.size() - 1)));
        }
    }

    private void caseOf(Expression value, Context context) {
        List<Expression> operands = value.operands();
        boolean simple = value.name().equals(Expression.SIMPLE_CASE);
        List<Expression> tests = new ArrayList<>();
        for (int i = simple ? 1 : 0; i < operands.size() - 1; i += 2) {
            tests.add(operands.get(i));
        }
        if (simple) {
            compare("CASE", operands.get(0), tests, value);
        } else {
            tests.forEach(test -> visit(test, Context.of(Role.CONDITION)));
        }
        alternatives(value, value.branches(), context);
    }

    private void call(Expression call, Context context) {
        List<Expression> operands = call.operands();
        if (CHOOSING.contains(call.name())) {
            alternatives(call, operands, context);
        } else if (call.is(Form.CALL, "IF", "IIF") && operands.size() == 3) {
            visit(operands.get(0), Context.of(Role.CONDITION));
            alternatives(call, operands.subList(1, 3), context);
        } else if (call.name().equals("NULLIF") && operands.size() == 2) {
            visit(operands.get(0), context.after(new Meeting.Alternative(call, typed(operands.stream()), true)));
            visit(operands.get(1), against("NULLIF", List.of(operands.get(0)), call));
        } else {
            for (int i = 0; i < operands.size(); i++) {
                visit(operands.get(i), Context.of(new Meeting.Passed(call, i, context.at(0))));
            }
        }
    }

    private void operator(Expression value, Context context) {
        String operator = value.name();
        List<Expression> operands = value.operands();
        Expression left = operands.get(0);
        List<Expression> right = operands.subList(1, operands.size());
        if (Operators.isNullTest(operator)) {
            visit(left, Context.of(Role.NULL_TEST));
        } else if (value.is(Form.OPERATOR, "AND", "OR", "XOR", "NOT")) {
            operands.forEach(operand -> visit(operand, Context.of(Role.CONDITION)));
        } else if (right.size() == 1
                && right.get(0).is(Form.CALL, "ANY", "ALL", "SOME")
                && right.get(0).operands().size() == 1) {
            quantified(value, left, right.get(0).operands().get(0));
        } else if (Operators.isPattern(operator)) {
            operands.forEach(operand -> visit(operand, Context.of(Role.PATTERN)));
        } else if (Operators.isComparison(operator) || Set.of("IN", "BETWEEN").contains(Operators.positive(operator))) {
            compare(operator, left, right, value);
        } else if (right.isEmpty() || value.is(Form.OPERATOR, "COLLATE", ":=", "=>")) {
            visit(
                    left,
                    value.is(Form.OPERATOR, "COLLATE", "-", "+")
                            ? context.after(new Meeting.Operand(operator, left, context.at(0)))
                            : UNKNOWN);
            right.forEach(operand -> visit(operand, UNKNOWN));
        } else {
            visit(left, Context.of(new Meeting.Operand(operator, right.get(0), context.at(0))));
            visit(right.get(0), Context.of(new Meeting.Operand(operator, left, context.at(0))));
        }
    }

    private void quantified(Expression whole, Expression left, Expression many) {
        if (many.form() == Form.QUERY) {
            compare(whole.name() + " ANY", left, List.of(many), whole);
        } else {
            visit(left, Context.of(new Meeting.Member(many)));
            visit(many, Context.of(new Meeting.Elements(left)));
        }
    }

    private void compare(String operator, Expression left, List<Expression> right, Expression whole) {
        visit(left, against(operator, right, whole));
        Context context = against(operator, List.of(left), whole);
        right.forEach(each -> visit(each, context));
    }

    private static Context against(String operator, List<Expression> others, Expression whole) {
        return column -> {
            for (Expression other : others) {
                Optional<Expression> part = other.component(column).filter(each -> !each.isUntyped());
                if (part.isPresent()) {
                    return List.of(new Meeting.Compared(operator, part.get(), whole));
                }
            }
            return List.of(Role.UNKNOWN);
        };
    }
}
