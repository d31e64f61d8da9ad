package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.ColumnType;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Suggestions;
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
    private final Judge judge;
    private final Diagnostics diagnostics;

    /** The query's parameters have their types. */
    RowInference(Query query, Result.Shape shape, TypeMapping mapping, Judge judge, Diagnostics diagnostics) {
        this.query = query;
        this.shape = shape;
        this.mapping = mapping;
        this.judge = judge;
        this.diagnostics = diagnostics;
    }

    /** The query's own result, with its {@code _}, when that cannot be filled in, which is reported. */
    Result result(Forms forms) throws SQLException {
        List<Type.Component> components = components(forms, false);
        return components.isEmpty() ? query.result() : new Result.Rows(shape, row(components));
    }

    private static Type row(List<Type.Component> components) {
        return components.size() == 1 ? components.get(0).type() : new Type.Tuple(components);
    }

    /**
     * One for each column; none when they cannot be inferred, which is reported.
     *
     * @param named whether even a single column needs a name
     */
    List<Type.Component> components(Forms forms, boolean named) throws SQLException {
        Form full = forms.trials().get(0);
        if (!(full.columns() instanceof Columns.Known known)) {
            return refuse(withoutColumns(full));
        }
        List<DescribedColumn> columns = known.columns();
        if (!forms.keepsColumns()) {
            return refuse("its columns change with its optional parts\nWrite the row in place of '_'.");
        }
        BitSet nonNull = forms.nonNull(columns.size());
        ResultTypes types = new ResultTypes(query, full, columns, mapping, judge);
        Optional<String> badName = named || columns.size() > 1 ? badName(columns, types) : Optional.empty();
        List<Type.Component> components = components(columns, types, nonNull, forms);
        return badName.isPresent() && !components.isEmpty() ? refuse(badName.get()) : components;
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

    private List<Type.Component> components(
            List<DescribedColumn> columns, ResultTypes types, BitSet nonNull, Forms forms) throws SQLException {
        List<Type.Component> components = new ArrayList<>();
        List<String> untold = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        List<ColumnType> unused = new ArrayList<>(query.columns());
        for (int i = 0; i < columns.size(); i++) {
            String label = columns.get(i).column().label();
            String name = Names.camelCase(label);
            for (int repeat = 2; !taken.add(Names.key(name)); repeat++) {
                name = Names.camelCase(label) + repeat;
            }
            String component = name;
            Optional<ColumnType> corrected = query.columns().stream()
                    .filter(each -> each.isFor(component))
                    .findFirst();
            corrected.ifPresent(unused::remove);
            Type type = corrected.isPresent() ? corrected.get().type() : typeOf(i, types, nonNull.get(i), forms);
            if (type.nonNull().equals(UNTOLD)) {
                untold.add("'" + label + "'");
            }
            components.add(new Type.Component(name, type, true));
        }
        List<String> labels =
                columns.stream().map(each -> each.column().label()).toList();
        for (ColumnType stray : unused) {
            diagnostics.error(
                    stray.at(),
                    "query '" + query.name() + "' gives no column '" + stray.column() + "'"
                            + Suggestions.didYouMean(stray.column(), labels) + "\nIts columns: "
                            + String.join(", ", labels));
        }
        if (!untold.isEmpty()) {
            return refuse("no Java type follows from what the database says of " + String.join(", ", untold)
                    + "\nWrite the header in full:  "
                    + header(row(components).spelling().replaceAll("(?<!\\w)_(?!\\w)", "<type>"))
                    + "\nOr give just that column its type, below the header:  -- @column <name> :: <type>");
        }
        return components;
    }

    private Type typeOf(int index, ResultTypes types, boolean nonNull, Forms forms) throws SQLException {
        Optional<Type> declared = types.declared(index);
        Type type = declared.isPresent()
                ? declared.get()
                : typeInEveryForm(index, types, forms).orElse(UNTOLD);
        return nonNull || type.nullable() ? type : new Type.Maybe(type);
    }

    /** The forms have the same layout, but that says nothing of a column which the database does not describe. */
    private Optional<Type> typeInEveryForm(int index, ResultTypes first, Forms forms) throws SQLException {
        Optional<Type> type = first.of(index);
        for (Form form : forms.trials().stream().skip(1).toList()) {
            if (type.isPresent()
                    && form.columns() instanceof Columns.Known known
                    && !known.columns().get(index).typeKnown()) {
                Type soFar = type.get();
                type = new ResultTypes(query, form, known.columns(), mapping, judge)
                        .of(index)
                        .flatMap(other -> Widths.widest(List.of(soFar, other)));
            }
        }
        return type;
    }

    private Optional<String> badName(List<DescribedColumn> columns, ResultTypes types) {
        for (int i = 0; i < columns.size(); i++) {
            String label = columns.get(i).column().label();
            Item item = types.item(i);
            boolean changing = judge.typing().labelsShowArguments()
                    && item.alias() == null
                    && Nodes.deep(item.value()).stream().anyMatch(Node::isPlaceholder);
            if (Names.key(label).isEmpty() || label.equals("?column?") || changing) {
                return Optional.of("column " + (i + 1) + " has no name that Java can use\nGive it one with AS.");
            }
        }
        return Optional.empty();
    }

    private String header(String row) {
        return "-- name:" + query.name() + " :: "
                + new Result.Rows(shape, UNTOLD).spelling().replace("_", row);
    }

    private List<Type.Component> refuse(String reason) {
        diagnostics.error(query.at(), "cannot infer the row of query '" + query.name() + "': " + reason);
        return List.of();
    }
}
