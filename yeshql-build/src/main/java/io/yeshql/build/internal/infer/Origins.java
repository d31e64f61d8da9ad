package io.yeshql.build.internal.infer;

import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.TableUse;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a column's name through aliases, sub-queries, WITH and views, to the tables or expressions behind it. */
public final class Origins {

    private static final int DEEPEST = 12;

    private final Describer describer;
    private final SchemaCatalog catalog;

    /**
     * What a name stands for.
     *
     * @param columns the columns of views on the way, and at last that of a table if the way ends in one
     * @param values else the expression of each branch of the query that computes it
     */
    public record Origin(List<TableColumn> columns, List<Expression> values) {

        static final Origin UNKNOWN = new Origin(List.of(), List.of());

        boolean isKnown() {
            return !columns.isEmpty() || !values.isEmpty();
        }

        /** The table's own column, if the way ends in one. */
        public Optional<TableColumn> base() {
            return columns.isEmpty() || !values.isEmpty()
                    ? Optional.empty()
                    : Optional.of(columns.get(columns.size() - 1));
        }
    }

    Origins(Describer describer, SchemaCatalog catalog) {
        this.describer = describer;
        this.catalog = catalog;
    }

    public Origin of(Expression value) throws SQLException {
        return of(List.of(value), 0);
    }

    public Origin of(Meeting.Stored stored) throws SQLException {
        List<Node> path = stored.column();
        String qualifier = Nodes.qualifier(path).name();
        for (TableUse target : stored.scope().targets()) {
            List<Counterpart> all = describer.columnsOf(target);
            String name = path.isEmpty() && stored.position() < all.size()
                    ? all.get(stored.position()).column().label()
                    : Nodes.get(path, path.size() - 1).name();
            Origin found =
                    qualifier.isEmpty() || target.isCalled(qualifier) ? inTable(target, name, 0) : Origin.UNKNOWN;
            if (found.isKnown()) {
                return found;
            }
        }
        return Origin.UNKNOWN;
    }

    /** Of the column of this name in a scope's tables, where just one of them has it. */
    private Origin ofName(Scope scope, String name) throws SQLException {
        List<Origin> found = new ArrayList<>();
        for (TableUse use : scope.tables()) {
            found.add(in(scope, use, name, 0));
        }
        found.removeIf(origin -> !origin.isKnown());
        return found.size() == 1 ? found.get(0) : Origin.UNKNOWN;
    }

    /** Of each column of a statement's result. */
    List<Origin> ofResult(Outline outline, int count) throws SQLException {
        List<Origin> all = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            all.add(shown(outline, count, i));
        }
        return all;
    }

    private Origin shown(Outline outline, int count, int index) throws SQLException {
        return outputs(outline.main(), 0).size() == count ? at(outline.branches(), index, 0) : Origin.UNKNOWN;
    }

    /** Of one column of a result. Where the statement does not show it, the driver may. */
    public Origin ofColumn(Outline outline, List<DescribedColumn> columns, int index) throws SQLException {
        Origin shown = shown(outline, columns.size(), index);
        if (shown.isKnown() || outline.branches().size() > 1) {
            return shown;
        }
        Item item = Item.behind(outline.main().items(), columns.size()).get(index);
        if (!item.isStar() && !item.value().isEmpty()) {
            return of(outline.main().expression(item.value()));
        }
        DescribedColumn column = columns.get(index);
        return column.baseColumn().isEmpty()
                ? ofName(outline.main(), column.column().label())
                : new Origin(List.of(new TableColumn("", column.table(), column.baseColumn())), List.of());
    }

    /** The branches of a union have one origin where they all are the same column. */
    private Origin of(List<Expression> branches, int depth) throws SQLException {
        Set<List<TableColumn>> ways = new HashSet<>();
        Origin found = Origin.UNKNOWN;
        for (Expression value : branches) {
            if (value.is(Expression.Form.COLUMN)) {
                found = named(value, depth);
            } else {
                found = value.is(Expression.Form.QUERY) ? at(value.query(), 0, depth + 1) : Origin.UNKNOWN;
            }
            ways.add(found.columns());
        }
        return ways.size() == 1
                        && found.isKnown()
                        && (branches.size() == 1 || found.values().isEmpty())
                ? found
                : new Origin(List.of(), branches);
    }

    private Origin named(Expression column, int depth) throws SQLException {
        String qualifier = Nodes.qualifier(column.nodes()).name();
        for (Scope scope : column.scope().outwards()) {
            for (TableUse use : scope.tables()) {
                // The row that an upsert failed to insert has a name of its own.
                boolean proposed =
                        scope.verb() == Clause.Type.INSERT && scope.source().isEmpty() && scope.equals(column.scope());
                Origin found = qualifier.isEmpty() || use.isCalled(qualifier) || proposed
                        ? in(scope, use, column.name(), depth + 1)
                        : Origin.UNKNOWN;
                if (found.isKnown()) {
                    return found;
                }
            }
        }
        for (Item item : qualifier.isEmpty() && depth < DEEPEST ? column.scope().items() : List.<Item>of()) {
            if (item.alias() != null && item.alias().name().equalsIgnoreCase(column.name())) {
                return of(List.of(column.scope().expression(item.value())), depth + 1);
            }
        }
        return Origin.UNKNOWN;
    }

    private Origin in(Scope scope, TableUse use, String name, int depth) throws SQLException {
        TableUse table = scope.commonTable(use).orElse(use);
        if (table.query().isEmpty()) {
            return inTable(use, name, depth);
        }
        int position = position(namesOf(scope, use, depth), name);
        return position < 0 ? Origin.UNKNOWN : at(table.query(), position, depth);
    }

    private Origin inTable(TableUse use, String name, int depth) throws SQLException {
        int position = position(labelsOf(use), name);
        if (position < 0) {
            return Origin.UNKNOWN;
        }
        TableColumn own = TableColumn.of(use, name);
        Optional<Outline> view = catalog.viewOf(own);
        Origin behind = view.isPresent() ? at(view.get().branches(), position, depth + 1) : Origin.UNKNOWN;
        return new Origin(
                Stream.concat(Stream.of(own), behind.columns().stream()).toList(), behind.values());
    }

    /** One column of a query's result, which is either written out or one of those that a star stands for. */
    private record Output(
            String name,
            Scope scope,
            @Nullable Expression value,
            @Nullable TableUse table) {}

    private Origin at(List<Scope> branches, int position, int depth) throws SQLException {
        List<Expression> values = new ArrayList<>();
        Set<Origin> starred = new LinkedHashSet<>();
        for (Scope branch : depth < DEEPEST ? branches : List.<Scope>of()) {
            List<Output> outputs = outputs(branch, depth);
            if (position >= outputs.size()) {
                return Origin.UNKNOWN;
            }
            Output output = outputs.get(position);
            if (output.value() != null) {
                values.add(output.value());
            } else if (output.table() != null) {
                starred.add(in(output.scope(), output.table(), output.name(), depth + 1));
            }
        }
        if (starred.isEmpty()) {
            // Following the branches of a recursive union would never end.
            return values.isEmpty() || (values.size() > 1 && depth > 0 && isRecursive(branches))
                    ? new Origin(List.of(), values)
                    : of(values, depth + 1);
        }
        return starred.size() == 1 && values.isEmpty() ? starred.iterator().next() : Origin.UNKNOWN;
    }

    private static boolean isRecursive(List<Scope> branches) {
        return branches.stream()
                .anyMatch(branch -> branch.tables().stream()
                        .flatMap(use -> branch.commonTable(use).stream())
                        .anyMatch(table -> table.query().contains(branch)));
    }

    /** None where a star cannot be counted out, as in a join that merges columns. */
    private List<Output> outputs(Scope scope, int depth) throws SQLException {
        List<Output> all = new ArrayList<>();
        List<Item> items = scope.items();
        List<Expression> values = scope.outputs();
        for (int i = 0; i < values.size(); i++) {
            Expression value = values.get(i);
            if (!value.is(Expression.Form.COLUMN, "*")) {
                String name =
                        i < items.size() ? items.get(i).label().map(Node::name).orElse("") : "column" + (i + 1);
                all.add(new Output(name, scope, value, null));
                continue;
            }
            String qualifier = Nodes.qualifier(value.nodes()).name();
            if (qualifier.isEmpty() && mergesColumns(scope)) {
                return List.of();
            }
            for (TableUse use : scope.tables()) {
                if (qualifier.isEmpty() || use.isCalled(qualifier)) {
                    List<String> names = namesOf(scope, use, depth + 1);
                    if (names.isEmpty()) {
                        return List.of();
                    }
                    names.forEach(name -> all.add(new Output(name, scope, null, use)));
                }
            }
        }
        return all;
    }

    private static boolean mergesColumns(Scope scope) {
        return scope.clause(Clause.Type.FROM).stream()
                .flatMap(from -> Nodes.deep(from.nodes()).stream())
                .anyMatch(node -> node.is("USING", "NATURAL"));
    }

    private List<String> namesOf(Scope scope, TableUse use, int depth) throws SQLException {
        TableUse table = scope.commonTable(use).orElse(use);
        if (table.query().isEmpty()) {
            return labelsOf(use);
        }
        List<Node> given = use.columns().isEmpty() ? table.columns() : use.columns();
        if (!given.isEmpty() || depth >= DEEPEST) {
            return given.stream().map(Node::name).toList();
        }
        return outputs(table.query().get(0), depth).stream().map(Output::name).toList();
    }

    private List<String> labelsOf(TableUse table) throws SQLException {
        return describer.columnsOf(table).stream()
                .map(each -> each.column().label())
                .toList();
    }

    private static int position(List<String> names, String name) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
