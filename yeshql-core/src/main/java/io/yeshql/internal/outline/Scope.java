package io.yeshql.internal.outline;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One SELECT, VALUES or change, with the tables whose columns it can name. Each part is read when it is first asked for. */
public final class Scope {
    private final @Nullable Scope parent;
    private final List<Clause> clauses;
    private final IdentityHashMap<Node, List<Scope>> nested = new IdentityHashMap<>();
    private @Nullable TableReader read;
    private int targets;
    private @Nullable List<Expression> outputs;
    private @Nullable List<TableUse> commonTables;

    private Scope(@Nullable Scope parent, List<Clause> clauses) {
        this.parent = parent;
        this.clauses = clauses;
    }

    /**
     * The branches of a union, or else one scope. A WITH is a scope of its own, around them. What follows a
     * parenthesised branch, such as an ORDER BY, is left to the outline's own clauses.
     */
    static List<Scope> of(List<Clause> clauses, @Nullable Scope parent) {
        if (clauses.size() > 1 && clauses.get(0).type() == Clause.Type.WITH) {
            return of(clauses.subList(1, clauses.size()), new Scope(parent, clauses.subList(0, 1)));
        }
        if (clauses.isEmpty() || clauses.get(0).type().writes()) {
            return List.of(new Scope(parent, clauses));
        }
        List<Scope> branches = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= clauses.size(); i++) {
            if (i == clauses.size() || clauses.get(i).type() == Clause.Type.SET_OPERATOR) {
                List<Clause> branch = clauses.subList(start, i);
                if (!branch.isEmpty() && branch.get(0).type() == Clause.Type.PARENTHESISED) {
                    branches.addAll(of(
                            Clauses.of(branch.get(0).first().children()),
                            branch.size() == 1 ? parent : new Scope(parent, branch.subList(1, branch.size()))));
                } else {
                    branches.add(new Scope(parent, branch));
                }
                start = i + 1;
            }
        }
        return branches;
    }

    /** The scope around it: the statement that holds a sub-query, a WITH, or the clauses after a parenthesised query. */
    public Optional<Scope> parent() {
        return Optional.ofNullable(parent);
    }

    /** It and those around it, from the inside out. */
    public List<Scope> outwards() {
        List<Scope> all = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.parent) {
            all.add(scope);
        }
        return all;
    }

    /** The type of its first clause. */
    public Clause.Type verb() {
        return clauses.isEmpty() ? Clause.Type.OTHER : clauses.get(0).type();
    }

    /** Its clauses, without those of the query that feeds an INSERT. */
    public List<Clause> clauses() {
        int end = endOfSource();
        if (end == 1) {
            return clauses;
        }
        List<Clause> own = new ArrayList<>(clauses.subList(0, 1));
        own.addAll(clauses.subList(end, clauses.size()));
        return own;
    }

    public Optional<Clause> clause(Clause.Type type) {
        return Clause.find(clauses(), type);
    }

    /** The branches of the query that feeds an INSERT, or none. */
    public List<Scope> source() {
        int end = endOfSource();
        return end == 1
                ? List.of()
                : nested.computeIfAbsent(clauses.get(1).first(), key -> of(clauses.subList(1, end), parent));
    }

    private int endOfSource() {
        int end = 1;
        if (verb().writes()
                && clauses.size() > 1
                && List.of(Clause.Type.SELECT, Clause.Type.WITH, Clause.Type.TABLE, Clause.Type.PARENTHESISED)
                        .contains(clauses.get(1).type())) {
            while (end < clauses.size()
                    && !List.of(Clause.Type.ON_CONFLICT, Clause.Type.ON_DUPLICATE_KEY, Clause.Type.RETURNING)
                            .contains(clauses.get(end).type())) {
                end++;
            }
        }
        return end;
    }

    /** Its select list or RETURNING clause. */
    public List<Item> items() {
        return clause(verb() == Clause.Type.SELECT ? Clause.Type.SELECT : Clause.Type.RETURNING)
                .map(Item::of)
                .orElse(List.of());
    }

    /** The expressions of its items, or of the first row of a VALUES. */
    public List<Expression> outputs() {
        if (outputs == null) {
            outputs = verb() == Clause.Type.VALUES
                    ? rows(clauses.get(0)).stream().findFirst().orElse(List.of())
                    : items().stream().map(item -> expression(item.value())).toList();
        }
        return outputs;
    }

    /** The rows of a VALUES clause, which may end in an alias. */
    public List<List<Expression>> rows(Clause values) {
        List<List<Expression>> rows = new ArrayList<>();
        for (List<Node> row : Nodes.splitAtCommas(values.body())) {
            Expression whole = expression(row.subList(0, Nodes.find(row, 0, "AS")));
            rows.add(whole.form() == Expression.Form.ROW ? whole.operands() : List.of(whole));
        }
        return rows;
    }

    /** Reads nodes that stand in this scope. */
    public Expression expression(List<Node> nodes) {
        return ExpressionReader.read(nodes, this);
    }

    /** All that it reads or writes itself, the target of a change first. */
    public List<TableUse> tables() {
        return read().tables;
    }

    /** Those that a change may write to: one, except where an UPDATE or a DELETE joins several. */
    public List<TableUse> targets() {
        List<TableUse> all = tables();
        return all.subList(0, targets);
    }

    /** What its WITH defines, if it is one. */
    public List<TableUse> commonTables() {
        if (commonTables == null) {
            commonTables = new ArrayList<>();
            for (List<Node> each : verb() == Clause.Type.WITH
                    ? Nodes.splitAtCommas(clauses.get(0).body())
                    : List.<List<Node>>of()) {
                int body = Nodes.find(each, 0, "AS");
                while (body < each.size() && !each.get(body).isParenthesised()) {
                    body++;
                }
                if (body < each.size()) {
                    List<Node> columns = Nodes.splitAtCommas(each.get(1).children()).stream()
                            .map(column -> Nodes.get(column, 0))
                            .toList();
                    commonTables.add(new TableUse(each, each.subList(0, 1), null, columns, nested(each.get(body))));
                }
            }
        }
        return commonTables;
    }

    /** The entry of a WITH that a table's name refers to here. */
    public Optional<TableUse> commonTable(TableUse use) {
        return use.path().size() != 1
                ? Optional.empty()
                : outwards().stream()
                        .flatMap(scope -> scope.commonTables().stream())
                        .filter(common -> common.isCalled(use.name()))
                        .findFirst();
    }

    /** How its tables are joined. A join in parentheses comes before the one that holds it. */
    public List<Join> joins() {
        return read().joins;
    }

    List<List<Node>> joinExpressions() {
        return read().expressions;
    }

    /** One list of scopes for each group, however often it is read. */
    List<Scope> nested(Node group) {
        return nested.computeIfAbsent(group, key -> of(Clauses.of(group.children()), this));
    }

    private TableReader read() {
        if (read == null) {
            TableReader reader = new TableReader(this);
            for (Clause clause : clauses()) {
                boolean first = reader.tables.isEmpty();
                switch (clause.type()) {
                    case INSERT, REPLACE, MERGE ->
                        reader.target(first ? TableReader.afterModifiers(clause.body()) : List.of());
                    case UPDATE -> reader.joined(TableReader.afterModifiers(clause.body()));
                    case FROM, USING, TABLE -> reader.joined(clause.body());
                    default -> {}
                }
                targets = first && verb().writes() ? reader.tables.size() : targets;
            }
            read = reader;
        }
        return read;
    }
}
