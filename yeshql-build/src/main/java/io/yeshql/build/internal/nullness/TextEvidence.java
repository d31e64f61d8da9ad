package io.yeshql.build.internal.nullness;

import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proof from the text of a statement and the catalog. It accepts only forms that leave NULL no way in: a count, and a
 * NOT NULL column that comes straight from a table which no outer join can leave empty.
 */
final class TextEvidence {

    /** Words before a parenthesis that are known not to be aggregates. */
    private static final String[] NOT_AGGREGATES = {
        "COALESCE",
        "IFNULL",
        "NULLIF",
        "CAST",
        "UPPER",
        "LOWER",
        "LENGTH",
        "TRIM",
        "ABS",
        "ROUND",
        "CONCAT",
        "EXISTS",
        "IN",
        "AND",
        "OR",
        "NOT",
        "WHEN",
        "THEN",
        "ELSE",
        "BY",
        "OVER"
    };

    private final Tables tables;
    private final Proofs proofs;

    TextEvidence(Tables tables, Proofs proofs) {
        this.tables = tables;
        this.proofs = proofs;
    }

    BitSet nonNull(Outline outline, List<DescribedColumn> columns) throws SQLException {
        BitSet proved = new BitSet();
        if (addsRows(outline) || Certainties.isParenthesised(outline)) {
            return proved;
        }
        boolean direct = readsTablesDirectly(outline);
        boolean noRows = mayAggregateNoRows(outline);
        List<Item> items = Item.behind(outline.main().items(), columns.size());
        for (int i = 0; i < columns.size(); i++) {
            Item item = items.get(i);
            boolean skipped = noRows && Certainties.isSubquery(item.value());
            proved.set(
                    i,
                    (Certainties.neverNull(item.value(), proofs) && !skipped)
                            || (direct && isRequiredColumn(outline, item, columns.get(i))));
        }
        return proved;
    }

    /** Whether the first SELECT is not the only source of rows, or rows for subtotals are added to its own. */
    private static boolean addsRows(Outline outline) {
        return outline.returning().isEmpty()
                && (outline.branches().size() > 1
                        || Nodes.deep(outline.nodes()).stream().anyMatch(node -> node.is("ROLLUP", "CUBE", "SETS")));
    }

    private boolean readsTablesDirectly(Outline outline) throws SQLException {
        if (!proofs.trustsColumns()) {
            return false;
        }
        if (outline.returning().isPresent()) {
            return true;
        }
        if (!outline.firstWord().equals("SELECT") || mayAggregateNoRows(outline)) {
            return false;
        }
        List<Node> from = from(outline);
        for (int i = 0; i < from.size(); i++) {
            Node node = from.get(i);
            if (node.is("RIGHT", "FULL", "SELECT", "VALUES", "TABLE", "WITH", "CSVREAD", "UNNEST", "JSON_TABLE")
                    || (node.isName() && !Nodes.at(from, i + 1, ".") && tables.isDerived(node.name()))) {
                return false;
            }
        }
        // Some databases have a mode in which "a.id = b.id(+)" is an outer join.
        return Nodes.deep(outline.nodes()).stream()
                .noneMatch(node ->
                        node.children().size() == 1 && node.children().get(0).is("+"));
    }

    private static List<Node> from(Outline outline) {
        return Nodes.deep(
                outline.main().clause(Clause.Type.FROM).map(Clause::body).orElse(List.of()));
    }

    /** A plain column or a sub-query that stands beside an aggregate can be NULL when there are no rows. */
    private boolean mayAggregateNoRows(Outline outline) {
        Scope main = outline.main();
        if (!proofs.allowsBareColumns() || main.clause(Clause.Type.GROUP_BY).isPresent()) {
            return false;
        }
        // The count(*) of a sub-query is its own.
        Stream<Node> list = main.items().stream()
                .map(Item::value)
                .flatMap(value -> Nodes.deep(value).stream()
                        .dropWhile(node -> Certainties.isCountingQuery(value) && !node.is("FROM")));
        Stream<Node> tail = main.outwards().stream()
                .flatMap(scope -> scope.clauses().stream())
                .filter(clause -> clause.type() == Clause.Type.HAVING || clause.type() == Clause.Type.ORDER_BY)
                .flatMap(clause -> Nodes.deep(clause.nodes()).stream());
        List<Node> nodes = Stream.concat(list, tail).toList();
        return IntStream.range(1, nodes.size())
                .anyMatch(i -> nodes.get(i).isParenthesised()
                        && nodes.get(i - 1).isName()
                        && !nodes.get(i - 1).is(NOT_AGGREGATES));
    }

    private boolean isRequiredColumn(Outline outline, Item item, DescribedColumn column) throws SQLException {
        Optional<String> name = item.isStar()
                ? Optional.of(column.column().label())
                : item.column().map(Node::name);
        return name.isPresent()
                && (outline.returning().isPresent() || isNeverOuter(column.table(), outline))
                && tables.isStored(column.table())
                && proofs.forbidsNull(column, name.get());
    }

    /** Joins can nest, so every table after the first LEFT counts as one that may be left empty. */
    private static boolean isNeverOuter(String table, Outline outline) {
        List<Node> from = from(outline);
        int left = Nodes.find(from, 0, "LEFT");
        int[] mentions = IntStream.range(0, from.size())
                .filter(i -> from.get(i).name().replace("'", "").equalsIgnoreCase(table) && !Nodes.at(from, i + 1, "."))
                .toArray();
        return mentions.length > 0 && mentions[mentions.length - 1] < left;
    }
}
