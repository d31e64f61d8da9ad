package io.yeshql.spring.internal.call;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;

/** Writes a SELECT's order, limit and count around its text. Its own placeholders stay first, and in their order. */
final class PageSql {
    private static final String ROWS = "yeshql_rows";

    private final Syntax syntax;
    private final String with;
    private final String body;
    private final String order;
    private final String lock;
    private final boolean orderHasPlaceholders;
    private final List<List<Node>> ownTerms;
    private final List<Item> items;

    /** Whether its ORDER BY can only name columns of the result, and no expression of them. */
    private final boolean closed;

    /** {@code DISTINCT ON}, whose ORDER BY chooses the rows. */
    private final boolean orderChooses;

    PageSql(String sql, Syntax syntax) {
        Outline outline = Outline.of(sql, syntax);
        List<Clause> clauses = outline.clauses();
        Optional<Clause> orderBy = Clause.find(clauses, Clause.Type.ORDER_BY);
        int end = outline.nodes().get(outline.nodes().size() - 1).end();
        int start = clauses.get(0).type() == Clause.Type.WITH
                ? clauses.get(1).first().start()
                : 0;
        int locked = Clause.find(clauses, Clause.Type.LOCK)
                .map(clause -> clause.first().start())
                .orElse(end);
        int ordered = orderBy.map(clause -> clause.first().start()).orElse(locked);
        List<Node> select =
                outline.main().clause(Clause.Type.SELECT).map(Clause::body).orElse(List.of());
        this.syntax = syntax;
        this.with = sql.substring(0, start);
        this.body = sql.substring(start, ordered) + "\n";
        this.order = orderBy.map(clause -> sql.substring(clause.nodes().get(1).end(), locked) + "\n")
                .orElse("");
        this.lock = " " + sql.substring(locked, end);
        this.ownTerms = Nodes.splitAtCommas(orderBy.map(Clause::body).orElse(List.of()));
        this.orderHasPlaceholders =
                ownTerms.stream().flatMap(term -> Nodes.deep(term).stream()).anyMatch(Node::isPlaceholder);
        this.items = outline.main().items();
        this.orderChooses = outline.branches().size() == 1 && Nodes.at(select, 1, "ON");
        this.closed = outline.branches().size() > 1
                || select.isEmpty()
                || Nodes.at(select, 0, "DISTINCT", "DISTINCTROW")
                || Clause.find(clauses, Clause.Type.PARENTHESISED).isPresent();
    }

    /** In its own order. */
    String unsorted(boolean limited) {
        return finished(with + body + orderBy(List.of()), limited);
    }

    /** The sort comes first, and the query's own order breaks its ties. */
    String sorted(Sort sort, SortKeys keys, List<Column> columns, boolean limited) {
        List<Item> behind = Item.behind(items, columns.size());
        List<String> terms = new ArrayList<>();
        boolean inPlace = !orderChooses;
        for (Sort.Order each : sort) {
            SortKeys.Key key = keys.named(each.getProperty());
            String value = closed ? null : expression(behind.get(key.column().index() - 1), key.column(), columns);
            inPlace &= value != null || !needsExpression(each, key);
            terms.add(term(each, key, String.valueOf(value)));
        }
        if (inPlace) {
            return finished(with + body + orderBy(terms), limited);
        }
        terms.clear();
        for (Sort.Order each : sort) {
            SortKeys.Key key = keys.named(each.getProperty());
            terms.add(term(each, key, ROWS + "." + nameOf(key.column(), columns)));
        }
        ownTerms.stream()
                .map(term -> outside(term, behind, columns))
                .takeWhile(Optional::isPresent)
                .forEach(term -> terms.add(term.orElseThrow()));
        String list = areDistinct(columns)
                ? "*"
                : columns.stream()
                        .map(column -> nameOf(column, columns) + " AS " + syntax.quoted(column.label()))
                        .collect(Collectors.joining(", "));
        return finished(over(list, columns) + " ORDER BY " + String.join(", ", terms), limited);
    }

    String count(List<Column> columns) {
        return over("count(*)", columns);
    }

    private String finished(String sql, boolean limited) {
        return sql + (limited ? " " + syntax.offsetAndLimit() : "") + lock;
    }

    private String orderBy(List<String> first) {
        String all = Stream.concat(first.stream(), Stream.of(order).filter(own -> !own.isEmpty()))
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? "" : "ORDER BY " + all;
    }

    /** Some databases take no sub-query in which two columns have one name, unless a WITH renames them. */
    private String over(String list, List<Column> columns) {
        String inner = body + (orderHasPlaceholders || orderChooses ? orderBy(List.of()) : "");
        if (areDistinct(columns)) {
            return with + "SELECT " + list + " FROM (" + inner + ") " + ROWS;
        }
        return (with.isEmpty() ? "WITH " : with + ", ") + ROWS
                + columns.stream()
                        .map(column -> nameOf(column, columns))
                        .collect(Collectors.joining(", ", " (", ") AS ("))
                + inner + ") SELECT " + list + " FROM " + ROWS;
    }

    private boolean needsExpression(Sort.Order order, SortKeys.Key key) {
        return (order.isIgnoreCase() && key.text())
                || (order.getNullHandling() != Sort.NullHandling.NATIVE && !syntax.ordersNulls());
    }

    /** By position where that will do, which every kind of SELECT takes. */
    private String term(Sort.Order order, SortKeys.Key key, String value) {
        String term = (order.isIgnoreCase() && key.text()
                        ? "lower(" + value + ")"
                        : String.valueOf(key.column().index()))
                + (order.isDescending() ? " DESC" : "");
        if (order.getNullHandling() == Sort.NullHandling.NATIVE) {
            return term;
        }
        boolean first = order.getNullHandling() == Sort.NullHandling.NULLS_FIRST;
        return syntax.ordersNulls()
                ? term + (first ? " NULLS FIRST" : " NULLS LAST")
                : "(" + value + ") IS NULL" + (first ? " DESC, " : ", ") + term;
    }

    /** What gives a column within the SELECT itself; null where that is not known, or would repeat a placeholder. */
    private @Nullable String expression(Item item, Column column, List<Column> columns) {
        if (item.value().isEmpty() || Nodes.deep(item.value()).stream().anyMatch(Node::isPlaceholder)) {
            return null;
        }
        if (!item.isStar()) {
            return Nodes.text(item.value());
        }
        boolean alone = items.stream().filter(Item::isStar).count() == 1;
        return alone && (item.value().size() > 1 || areDistinct(columns))
                ? Nodes.text(item.value().subList(0, item.value().size() - 1)) + syntax.quoted(column.label())
                : areDistinct(columns) ? syntax.quoted(column.label()) : null;
    }

    /** A term of its own order, as seen from around the SELECT; empty where it is no column of the result. */
    private static Optional<String> outside(List<Node> term, List<Item> behind, List<Column> columns) {
        List<Node> value = term.subList(0, Nodes.find(term, 1, "ASC", "DESC", "NULLS"));
        String direction = " " + Nodes.text(Nodes.from(term, value.size()));
        if (value.size() == 1 && value.get(0).form() == Node.Form.NUMBER) {
            return Optional.of(value.get(0).text() + direction);
        }
        String name = Nodes.endOfPath(value, 0) == value.size() && !value.isEmpty()
                ? value.get(value.size() - 1).name()
                : "";
        String table = Nodes.text(value.subList(0, Math.max(value.size() - 1, 0)));
        return columns.stream()
                .filter(column -> {
                    Item item = behind.get(column.index() - 1);
                    boolean sameTable = table.isEmpty()
                            || (item.isStar()
                                    && (item.value().size() == 1
                                            || Nodes.text(item.value()).equalsIgnoreCase(table + "*")));
                    return Nodes.text(item.value()).equalsIgnoreCase(Nodes.text(value))
                            || (sameTable && column.label().equalsIgnoreCase(name));
                })
                .findFirst()
                .map(column -> column.index() + direction);
    }

    private String nameOf(Column column, List<Column> columns) {
        return areDistinct(columns) ? syntax.quoted(column.label()) : "c" + column.index();
    }

    private static boolean areDistinct(List<Column> columns) {
        return columns.stream()
                        .map(column -> column.label().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                == columns.size();
    }
}
