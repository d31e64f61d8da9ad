package io.yeshql.build.internal.infer;

import io.yeshql.build.internal.nullness.Certainties;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import java.sql.SQLException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Java type of each column of one form of a query, whose parameters have their types. */
final class ResultTypes {

    private final Query query;
    private final Form form;
    private final TypeMapping mapping;
    private final Judge judge;
    private final ExpressionTypes types;
    private final List<DescribedColumn> columns;
    private final List<Item> items;
    private @Nullable Columns withStandIns;

    ResultTypes(Query query, Form form, List<DescribedColumn> columns, TypeMapping mapping, Judge judge) {
        this.query = query;
        this.form = form;
        this.columns = columns;
        this.mapping = mapping;
        this.judge = judge;
        this.types = new ExpressionTypes(judge, mapping, query, form, this::typeOf);
        this.items = Item.behind(form.outline().main().items(), columns.size());
    }

    private Optional<Type> typeOf(FormArgument argument) {
        return argument.declared()
                .or(() -> query.parameters().stream()
                        .filter(parameter ->
                                parameter.name().equals(argument.placeholder().parameter())
                                        && argument.placeholder().properties().isEmpty())
                        .map(parameter -> parameter.headerType().nonNull())
                        .map(type -> type instanceof Type.ListOf list && argument.isWholeList() ? list.element() : type)
                        .findFirst());
    }

    Item item(int index) {
        return items.get(index);
    }

    Origins.Origin origin(int index) throws SQLException {
        return judge.origins().ofColumn(form.outline(), columns, index);
    }

    /** What a table's {@code @column} says of it. */
    Optional<Type> declared(int index) throws SQLException {
        return mapping.declaresColumns() ? mapping.declared(origin(index)) : Optional.empty();
    }

    /** Empty where it cannot be known. */
    Optional<Type> of(int index) throws SQLException {
        List<Node> value = items.get(index).value();
        // Some databases give these no type, or call a truth value a number.
        if (form.outline().branches().size() == 1
                && !Certainties.isParenthesised(form.outline())
                && (Certainties.isCount(value) || Certainties.isSubquery(value))) {
            return Optional.of(new Type.Builtin(Certainties.isExists(value) ? Scalar.BOOLEAN : Scalar.LONG));
        }
        DescribedColumn column = columns.get(index);
        boolean flows = !judge.typing().settlesParameters() && ArgumentFlow.reaches(items.get(index), form.outline());
        if (column.typeKnown() && !flows) {
            Type type = described(column, index);
            // A database that describes no expression describes a union as its first branch.
            return !judge.typing().describesExpressions()
                            && form.outline().branches().size() > 1
                            && Widths.isNumber(type)
                    ? types.of(origin(index)).or(() -> Optional.of(type))
                    : Optional.of(type);
        }
        Origins.Origin origin = origin(index);
        if (origin.base().isPresent()) {
            // A column that has no declared type can hold anything, and anything can be read as text.
            return Optional.of(
                    column.typeKnown()
                            ? described(column, index)
                            : types.of(origin).orElse(new Type.Builtin(Scalar.STRING)));
        }
        boolean bare = origin.values().size() == 1 && origin.values().get(0).is(Expression.Form.PLACEHOLDER);
        if (bare || !judge.typing().describesExpressions()) {
            return types.of(origin);
        }
        return withStandIns() instanceof Columns.Known known
                        && known.columns().size() == columns.size()
                        && known.columns().get(index).typeKnown()
                ? Optional.of(described(known.columns().get(index), index))
                : Optional.empty();
    }

    private Type described(DescribedColumn column, int index) throws SQLException {
        Type type = mapping.of(column.column().type(), query.at());
        return type instanceof Type.ListOf ? withNulls(mapping.nested(type, origin(index))) : type;
    }

    /** No constraint that a catalog shows keeps NULL out of an array. */
    private static Type withNulls(Type type) {
        return type instanceof Type.ListOf list ? new Type.ListOf(withNulls(list.element())) : new Type.Maybe(type);
    }

    /** The columns when each argument that has a say in them is given its type. */
    private Columns withStandIns() throws SQLException {
        if (withStandIns == null) {
            IdentityHashMap<Node, String> standIns = new IdentityHashMap<>();
            boolean complete = true;
            for (FormArgument argument : form.arguments()) {
                Meeting nearest = argument.slot().nearest();
                if (!(nearest instanceof Meeting.Compared
                        || nearest instanceof Meeting.Stored
                        || nearest instanceof Meeting.Elements
                        || nearest instanceof Meeting.Cast
                        || (nearest instanceof Meeting.Role && nearest != Meeting.Role.UNKNOWN))) {
                    Optional<String> sql = typeOf(argument)
                            .flatMap(type -> judge.typing()
                                    .standIn(type instanceof Type.Builtin builtin ? builtin.scalar() : Scalar.STRING)
                                    .filter(any -> type instanceof Type.Builtin || type instanceof Type.Enumeration));
                    sql.ifPresent(text -> standIns.put(argument.slot().node(), text));
                    complete &= sql.isPresent();
                }
            }
            String sql = Nodes.text(form.outline().nodes(), node -> standIns.getOrDefault(node, "?"));
            withStandIns = complete ? judge.columnsOf(query, sql) : new Columns.Unknown();
        }
        return withStandIns;
    }
}
