package io.yeshql.build.internal.index;

import io.yeshql.build.internal.index.Block.Link;
import io.yeshql.build.internal.index.Namespace.Output;
import io.yeshql.build.internal.index.Namespace.Relation;
import io.yeshql.internal.column.Column;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Join;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.TableUse;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays a statement out as reads of base tables and restrictions on them, through sub-queries, WITH and views. */
final class Flattening {

    private static final int MOST_SCOPES = 500;

    private final Relations relations;
    private final List<TableRead> reads = new ArrayList<>();
    private final Terms terms = new Terms(this::value);
    private final Conditions conditions;

    /** For each entry of a WITH that is being read, where that began. */
    private final Map<List<Scope>, Integer> open = new HashMap<>();

    private int scopes;

    private Flattening(Relations relations) {
        this.relations = relations;
        this.conditions = new Conditions(
                terms, relations.dialect(), (branches, around, block) -> query(branches, around, block, around.view));
    }

    /** What a statement reads, and by which conditions. */
    record Layout(List<TableRead> reads, List<Restriction> restrictions) {}

    static Layout of(Outline outline, Relations relations) throws SQLException {
        Flattening flat = new Flattening(relations);
        Block top = new Block(null, Link.APART);
        flat.apart(outline.branches(), null, top, -1);
        // A change in a WITH is run even if nothing reads it.
        for (Scope around : outline.main().outwards()) {
            for (TableUse common : around.commonTables()) {
                if (common.query().stream().anyMatch(branch -> branch.verb().writes())) {
                    flat.apart(common.query(), null, new Block(top, Link.APART), -1);
                }
            }
        }
        return new Layout(flat.reads, flat.conditions.restrictions);
    }

    /** Each is read once, however often the condition around it is looked at. */
    private Term value(List<Scope> branches, Namespace around, Link link) throws SQLException {
        Term known = around.subQueries.get(branches);
        if (known == null) {
            known = apart(branches, around, new Block(around.block, link), around.view);
            around.subQueries.put(branches, known);
        }
        return known;
    }

    /** Reads a query that no filter around it reaches into, and gives what its rows depend on. */
    private Term apart(List<Scope> branches, @Nullable Namespace around, Block block, int view) throws SQLException {
        int mark = terms.mark();
        int first = reads.size();
        for (Scope branch : branches) {
            for (Output output : outputs(scope(branch, around, block, view))) {
                output.meaning().terms();
            }
        }
        return terms.since(mark, first);
    }

    private Relation sealed(List<Scope> branches, @Nullable Namespace around, Block block, int view)
            throws SQLException {
        return new Relation(List.of(), apart(branches, around, new Block(block, Link.APART), view));
    }

    private Relation query(List<Scope> branches, @Nullable Namespace around, Block block, int view)
            throws SQLException {
        if (!branches.stream().allMatch(Transparency::letsFiltersIn)) {
            return sealed(branches, around, block, view);
        }
        List<List<Output>> all = new ArrayList<>();
        Term others = null;
        for (Scope branch : branches) {
            Namespace names = scope(branch, around, block, view);
            all.add(outputs(names));
            for (Relation relation :
                    branch.items().stream().anyMatch(Item::isStar) ? names.relations : List.<Relation>of()) {
                others = others == null ? relation.others() : others;
            }
        }
        List<Output> united = new ArrayList<>();
        for (int i = 0; i < all.get(0).size(); i++) {
            int position = i;
            united.add(new Output(all.get(0).get(i).name(), () -> {
                List<Term> found = new ArrayList<>();
                for (List<Output> branch : all) {
                    found.addAll(
                            position < branch.size()
                                    ? branch.get(position).meaning().terms()
                                    : List.of(Term.UNKNOWN));
                }
                return found;
            }));
        }
        return new Relation(united, others);
    }

    private List<Output> outputs(Namespace names) {
        List<Output> all = new ArrayList<>();
        List<Item> items = names.scope.items();
        boolean grouped = names.scope.clause(Clause.Type.GROUP_BY).isPresent();
        for (int i = 0; i < items.size(); i++) {
            Expression value = names.scope.outputs().get(i);
            if (value.is(Expression.Form.COLUMN, "*")) {
                names.relationsOf(value).forEach(relation -> all.addAll(relation.outputs()));
            } else {
                // No index holds what is computed for a group.
                boolean computed = grouped && !value.is(Expression.Form.COLUMN);
                all.add(Output.readOnce(
                        items.get(i).label().map(Node::name).orElse(""),
                        () -> computed ? List.of(Term.from(terms.of(value, names))) : terms.of(value, names)));
            }
        }
        return all;
    }

    private Namespace scope(Scope scope, @Nullable Namespace around, Block block, int view) throws SQLException {
        if (++scopes > MOST_SCOPES) {
            throw new SQLException("it has more than " + MOST_SCOPES + " sub-queries");
        }
        Namespace names = new Namespace(scope, block, around, view);
        boolean inserts = scope.verb() == Clause.Type.INSERT || scope.verb() == Clause.Type.REPLACE;
        if (inserts) {
            apart(scope.source(), around, block, view);
        } else {
            from(names);
        }
        for (Clause clause : scope.clauses()) {
            switch (clause.type()) {
                case WHERE -> conditions.add(scope.expression(clause.body()), names, block);
                case SET, VALUES, HAVING, QUALIFY, ORDER_BY, LIMIT, OFFSET, FETCH -> {
                    for (List<Node> each : Nodes.splitAtCommas(clause.body())) {
                        terms.of(scope.expression(each), names);
                    }
                }
                default -> {}
            }
        }
        return names;
    }

    private void from(Namespace names) throws SQLException {
        List<TableUse> tables = names.scope.tables();
        List<Join> joins = names.scope.joins();
        List<Block> ofTables = new ArrayList<>(Collections.nCopies(tables.size(), names.block));
        List<Block> ofJoins = new ArrayList<>(Collections.nCopies(joins.size(), names.block));
        // From the outermost join inwards.
        for (int i = joins.size() - 1; i >= 0; i--) {
            Join join = joins.get(i);
            Block block = join.right() < join.end() ? ofTables.get(join.right()) : names.block;
            if (join.isOuter()) {
                block = new Block(block, Link.OUTER_JOIN);
                Collections.fill(
                        join.is("RIGHT")
                                ? ofTables.subList(join.left(), join.right())
                                : ofTables.subList(join.right(), join.end()),
                        block);
            }
            ofJoins.set(i, block);
        }
        for (int i = 0; i < tables.size(); i++) {
            names.relations.add(renamed(
                    relation(tables.get(i), names, ofTables.get(i)),
                    tables.get(i).columns()));
        }
        for (int i = 0; i < joins.size(); i++) {
            join(joins.get(i), names, ofJoins.get(i));
        }
    }

    private void join(Join join, Namespace names, Block block) throws SQLException {
        if (!join.on().isEmpty()) {
            conditions.add(names.scope.expression(join.on()), names, block);
        }
        List<Relation> left = names.relations.subList(join.left(), join.right());
        List<Relation> right = names.relations.subList(join.right(), join.end());
        List<String> shared = join.is("NATURAL")
                ? right.stream()
                        .flatMap(each -> each.outputs().stream())
                        .map(Output::name)
                        .toList()
                : join.using().stream().map(Node::name).toList();
        for (String name : shared) {
            int offset = names.offsetOf(join.using().isEmpty() ? join.words() : join.using());
            conditions.addEqual(Namespace.column(left, name), Namespace.column(right, name), offset, block);
        }
    }

    private Relation relation(TableUse use, Namespace names, Block block) throws SQLException {
        if (!use.query().isEmpty()) {
            return query(use.query(), names, block, names.view);
        }
        if (use.path().isEmpty()) {
            List<Node> arguments =
                    use.nodes().stream().filter(Node::isParenthesised).limit(1).toList();
            return new Relation(List.of(), Term.from(terms.of(names.scope.expression(arguments), names)));
        }
        Optional<TableUse> common = names.scope
                .commonTable(use)
                .filter(entry -> !open.containsKey(entry.query()) || Transparency.isRecursive(entry));
        if (common.isPresent()) {
            return common(common.get(), names, block);
        }
        Optional<Outline> view = relations.view(use);
        if (view.isPresent()) {
            Relation behind = query(view.get().branches(), null, block, names.offsetOf(use.nodes()));
            return behind.named(
                    relations.columns(use).stream().map(Column::label).toList());
        }
        Optional<StoredTable> table = relations.table(use);
        if (table.isEmpty()) {
            return new Relation(List.of(), Term.UNKNOWN);
        }
        TableRead read = new TableRead(reads.size(), table.get(), block);
        reads.add(read);
        names.reads.add(read);
        List<Output> outputs = new ArrayList<>();
        for (Column column : relations.columns(use)) {
            outputs.add(new Output(
                    column.label(),
                    () -> List.of(new Term(
                            relations.dialect().syntax().quoted(column.label()), column.type(), Set.of(read), false))));
        }
        return new Relation(outputs, null);
    }

    private Relation common(TableUse common, Namespace names, Block block) throws SQLException {
        Integer mark = open.get(common.query());
        if (mark != null) {
            // A recursive step starts from the rows that the steps before it have found.
            return new Relation(List.of(), terms.since(mark, 0));
        }
        open.put(common.query(), terms.mark());
        Relation relation = Transparency.isRecursive(common)
                ? sealed(common.query(), names.outer, block, names.view)
                : query(common.query(), names.outer, block, names.view);
        open.remove(common.query());
        return renamed(relation, common.columns());
    }

    private static Relation renamed(Relation relation, List<Node> columns) {
        return relation.named(columns.stream().map(Node::name).toList());
    }
}
