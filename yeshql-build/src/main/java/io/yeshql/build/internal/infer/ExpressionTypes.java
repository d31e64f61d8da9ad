package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.TableUse;
import io.yeshql.internal.text.Location;
import java.sql.SQLException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The Java type of an expression: as the database describes it in its scope, and else by {@link ExpressionRules}. */
final class ExpressionTypes {

    private final Judge judge;
    private final TypeMapping mapping;
    private final Location at;
    private final IdentityHashMap<Node, Type> arguments = new IdentityHashMap<>();
    private final Set<Expression> underWay = Collections.newSetFromMap(new IdentityHashMap<>());

    /** For a form of a query, in which the function tells the types of the arguments that have one. */
    ExpressionTypes(
            Judge judge, TypeMapping mapping, Query query, Form form, Function<FormArgument, Optional<Type>> typeOf) {
        this.judge = judge;
        this.mapping = mapping;
        this.at = query.at();
        form.arguments()
                .forEach(each -> typeOf.apply(each)
                        .ifPresent(type -> arguments.put(each.slot().node(), type)));
    }

    Optional<Type> of(Expression value) throws SQLException {
        if (value.is(Expression.Form.PLACEHOLDER)) {
            return Optional.ofNullable(arguments.get(value.nodes().get(0)));
        }
        if (value.isUntyped() || !underWay.add(value)) {
            return Optional.empty();
        }
        try {
            return value.is(Expression.Form.COLUMN) ? ofColumn(value) : ofComputed(value);
        } finally {
            underWay.remove(value);
        }
    }

    /** Whether it has no say in the type of what it is part of: NULL, an open argument, or a recursion's own column. */
    boolean isNeutral(Expression value) throws SQLException {
        if (value.is(Expression.Form.PLACEHOLDER)) {
            return !arguments.containsKey(value.nodes().get(0));
        }
        return value.isUntyped() || underWay.contains(value);
    }

    private Optional<Type> ofColumn(Expression column) throws SQLException {
        Origins.Origin origin = judge.origins().of(column);
        Optional<Type> type = described(judge.describer().typeOf(column));
        if (type.isEmpty() && origin.base().isPresent()) {
            type = ofTable(column.scope(), origin.base().get());
        } else if (type.isEmpty()) {
            boolean computed =
                    origin.values().stream().noneMatch(value -> value.nodes().equals(column.nodes()));
            type = computed ? of(origin) : ExpressionRules.ofWord(column);
        }
        return type;
    }

    /** The row that an upsert proposes cannot be described, but its table can. */
    private Optional<Type> ofTable(Scope scope, TableColumn column) throws SQLException {
        for (TableUse target : scope.targets()) {
            for (Counterpart each : judge.describer().columnsOf(target)) {
                if (target.name().equalsIgnoreCase(column.table())
                        && each.column().label().equalsIgnoreCase(column.column())) {
                    Optional<Type> type = described(Optional.of(each));
                    return type.isPresent() ? type : declared(column);
                }
            }
        }
        return declared(column);
    }

    private Optional<Type> declared(TableColumn column) throws SQLException {
        Optional<DatabaseType> declared = judge.typing().declaredType(column);
        return declared.isPresent() ? Optional.of(mapping.of(declared.get(), at)) : Optional.empty();
    }

    /** Of a column that the database has not described. */
    Optional<Type> of(Origins.Origin origin) throws SQLException {
        return origin.base().isPresent()
                ? declared(origin.base().get())
                : new ExpressionRules(this, judge.typing()).ofAlternatives(origin.values());
    }

    /** A probe has NULL for each placeholder, which some databases take for a floating-point number. */
    private Optional<Type> ofComputed(Expression value) throws SQLException {
        boolean open = Nodes.deep(value.nodes()).stream().anyMatch(Node::isPlaceholder);
        boolean describes = judge.typing().describesExpressions();
        boolean rulesFirst = !describes
                || open
                || ExpressionRules.isPredicate(value)
                || value.is(Expression.Form.LITERAL)
                || value.is(Expression.Form.CAST)
                || value.is(Expression.Form.CALL, "VALUES", "VALUE");
        Optional<Type> type = rulesFirst ? new ExpressionRules(this, judge.typing()).of(value) : Optional.empty();
        return type.isPresent() || !describes
                ? type
                : described(judge.describer().typeOf(value));
    }

    Optional<Type> of(Meeting.Stored stored) throws SQLException {
        return described(judge.describer().typeOf(stored));
    }

    Optional<Type> described(Optional<Counterpart> found) throws SQLException {
        if (found.isEmpty()
                || (!judge.typing().describesExpressions()
                        && !judge.describer().inFull(found.get()).typeKnown())) {
            return Optional.empty();
        }
        return Optional.of(mapping.of(found.get().type(), at));
    }
}
