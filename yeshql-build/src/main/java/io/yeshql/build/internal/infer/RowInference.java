package io.yeshql.build.internal.infer;

import io.yeshql.build.internal.nullness.Certainties;
import io.yeshql.build.internal.nullness.Nullability;
import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.text.Diagnostics;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what a {@code _} stands for: a scalar for one column, else a record that is filled by column name. */
final class RowInference {

    private static final Type UNTOLD = new Type.Inferred();

    private final Query query;
    private final Result.Shape shape;
    private final TypeMapping mapping;
    private final Dialect dialect;
    private final Typing typing;
    private final Diagnostics diagnostics;

    RowInference(
            Query query,
            Result.Shape shape,
            TypeMapping mapping,
            Dialect dialect,
            Typing typing,
            Diagnostics diagnostics) {
        this.query = query;
        this.shape = shape;
        this.mapping = mapping;
        this.dialect = dialect;
        this.typing = typing;
        this.diagnostics = diagnostics;
    }

    /** The query's own result, with its {@code _}, when that cannot be filled in, which is reported. */
    Result result(Forms forms, Nullability nullability) throws SQLException {
        Form full = forms.trials().get(0);
        if (!(full.columns() instanceof Columns.Known known)) {
            return refuse(withoutColumns(full));
        }
        List<DescribedColumn> columns = known.columns();
        Optional<List<Form>> every = forms.every(nullability.readsFilters());
        BitSet nonNull = new BitSet();
        nonNull.set(0, columns.size());
        for (Form form : every.isPresent() ? every.get() : forms.trials()) {
            if (form.columns() instanceof Columns.Known other) {
                if (!layout(other.columns()).equals(layout(columns))) {
                    return refuse("its columns change with its optional parts\nWrite the row in place of '_'.");
                }
                nonNull.and(nullability.nonNull(form.sql(), other.columns(), form.parameters(), every.isPresent()));
            } else if (!(form.description() instanceof Description.Rejected)) {
                nonNull.clear();
            }
        }
        return row(columns, Outline.of(full.sql(), dialect.syntax()), nonNull);
    }

    private List<Object> layout(List<DescribedColumn> columns) {
        return columns.stream()
                .<Object>map(each -> List.of(
                        each.column().label(), Kind.of(dialect, each.column().type())))
                .toList();
    }

    private String withoutColumns(Form form) {
        if (form.columns() instanceof Columns.None) {
            return "the statement gives no rows\nWrite ':: ()' or ':: rowcount Integer', or add a RETURNING clause.";
        }
        String reason = form.description() instanceof Description.Unverified unverified
                ? unverified.reason().lines().findFirst().orElse("")
                : "the database does not describe its columns";
        return reason + "\nWrite the row in place of '_':  " + header("(<name> :: <type>, …)");
    }

    private Result row(List<DescribedColumn> columns, Outline outline, BitSet nonNull) throws SQLException {
        List<Item> items = Item.behind(outline.main().items(), columns.size());
        List<Type.Component> components = new ArrayList<>();
        List<String> untold = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i).column();
            Type type = typeOf(columns.get(i), items.get(i), outline);
            if (type.equals(UNTOLD)) {
                boolean named = columns.get(i).typeKnown() && !awaitsArgument(items.get(i), outline);
                untold.add("'" + column.label() + "'"
                        + (named ? " (" + column.type().name() + ")" : ""));
            }
            components.add(new Type.Component(
                    Names.camelCase(column.label()), nonNull.get(i) ? type : new Type.Maybe(type), true));
        }
        Type row = components.size() == 1 ? components.get(0).type() : new Type.Tuple(components);
        if (!untold.isEmpty()) {
            return refuse("no Java type follows from what the database says of " + String.join(", ", untold)
                    + "\nWrite the header in full:  "
                    + header(row.spelling().replaceAll("(?<!\\w)_(?!\\w)", "<type>")));
        }
        Optional<String> badName = components.size() == 1 ? Optional.empty() : badName(columns);
        return badName.isPresent() ? refuse(badName.get()) : new Result.Rows(shape, row);
    }

    private boolean awaitsArgument(Item item, Outline outline) {
        return !typing.settlesParameters() && ArgumentFlow.reaches(item, outline);
    }

    private Type typeOf(DescribedColumn column, Item item, Outline outline) throws SQLException {
        // Some databases give these no type, or call a truth value a number.
        if (outline.branches().size() == 1
                && (Certainties.isCount(item.value()) || Certainties.isSubquery(item.value()))) {
            return new Type.Builtin(Certainties.isExists(item.value()) ? Scalar.BOOLEAN : Scalar.LONG);
        }
        if (!column.typeKnown() || awaitsArgument(item, outline)) {
            return UNTOLD;
        }
        Type type = mapping.of(column.column().type(), query.at()).orElse(UNTOLD);
        // No constraint that a catalog shows keeps NULL out of an array.
        return type instanceof Type.ListOf list ? new Type.ListOf(new Type.Maybe(list.element())) : type;
    }

    private static Optional<String> badName(List<DescribedColumn> columns) {
        Set<String> keys = new HashSet<>();
        for (DescribedColumn each : columns) {
            String label = each.column().label();
            String key = Names.key(label);
            String subject = "column " + each.column().index();
            if (key.isEmpty() || label.equals("?column?") || Character.isDigit(key.codePointAt(0))) {
                return Optional.of(subject + " has no name that Java can use\nGive it one with AS.");
            }
            if (!keys.add(key)) {
                return Optional.of(
                        subject + ", '" + label + "', has the name of an earlier one\nGive it another with AS.");
            }
        }
        return Optional.empty();
    }

    private String header(String row) {
        return "-- name:" + query.name() + " :: "
                + new Result.Rows(shape, UNTOLD).spelling().replace("_", row);
    }

    private Result refuse(String reason) {
        diagnostics.error(query.at(), "cannot infer the row of query '" + query.name() + "': " + reason);
        return query.result();
    }
}
