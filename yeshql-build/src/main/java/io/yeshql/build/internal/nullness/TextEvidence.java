package io.yeshql.build.internal.nullness;

import io.yeshql.build.internal.outline.Item;
import io.yeshql.build.internal.outline.Outline;
import io.yeshql.build.internal.outline.Token;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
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
    private final Dialect dialect;

    TextEvidence(Tables tables, Dialect dialect) {
        this.tables = tables;
        this.dialect = dialect;
    }

    BitSet nonNull(Outline outline, List<DescribedColumn> columns) throws SQLException {
        BitSet proved = new BitSet();
        if (outline.addsRows()) {
            return proved;
        }
        boolean direct = readsTablesDirectly(outline);
        boolean noRows = mayAggregateNoRows(outline);
        List<Item> items = outline.items(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            Item item = items.get(i);
            boolean skipped = noRows && item.isSubquery();
            proved.set(
                    i, (item.neverNull() && !skipped) || (direct && isRequiredColumn(outline, item, columns.get(i))));
        }
        return proved;
    }

    private boolean readsTablesDirectly(Outline outline) throws SQLException {
        // On PostgreSQL the plan knows better, and a foreign or inheriting table need not keep to its NOT NULL.
        if (dialect == Dialect.STANDARD || dialect == Dialect.POSTGRESQL) {
            return false;
        }
        if (outline.returning()) {
            return true;
        }
        if (!Token.at(outline.tokens(), 0, "SELECT") || mayAggregateNoRows(outline)) {
            return false;
        }
        List<Token> from = Token.deep(outline.from()).toList();
        for (int i = 0; i < from.size(); i++) {
            Token token = from.get(i);
            if (token.is("RIGHT", "FULL", "SELECT", "VALUES", "TABLE", "WITH", "CSVREAD", "UNNEST", "JSON_TABLE")
                    || (token.isName() && !Token.at(from, i + 1, ".") && tables.isDerived(token.text()))) {
                return false;
            }
        }
        // MariaDB reads "a.id = b.id(+)" as an outer join when it imitates Oracle.
        return Token.deep(outline.tokens())
                .noneMatch(token ->
                        token.children().size() == 1 && token.children().get(0).is("+"));
    }

    /**
     * SQLite and MariaDB let a plain column stand beside an aggregate, and it is NULL when there are no rows. In MariaDB
     * so is a sub-query, which is then not run.
     */
    private boolean mayAggregateNoRows(Outline outline) {
        if (dialect == Dialect.H2 || dialect == Dialect.POSTGRESQL || outline.grouped()) {
            return false;
        }
        // The count(*) of a sub-query is its own.
        Stream<Token> list = Token.splitAtCommas(outline.list()).stream()
                .map(Item::withoutAlias)
                .flatMap(item -> item.isCountingQuery()
                        ? Token.deep(item.tokens()).dropWhile(token -> !token.is("FROM"))
                        : Token.deep(item.tokens()));
        List<Token> tokens = Stream.concat(list, Token.deep(outline.tail())).toList();
        return IntStream.range(1, tokens.size())
                .anyMatch(i -> tokens.get(i).isParenthesised()
                        && tokens.get(i - 1).isName()
                        && !tokens.get(i - 1).is(NOT_AGGREGATES));
    }

    private boolean isRequiredColumn(Outline outline, Item item, DescribedColumn column) throws SQLException {
        Optional<String> name = item.isStar() ? Optional.of(column.column().label()) : item.column();
        return name.isPresent()
                && (outline.returning() || isNeverOuter(column.table(), outline))
                && tables.forbidsNull(column, name.get());
    }

    /** Joins can nest, so every table after the first LEFT counts as one that may be left empty. */
    private static boolean isNeverOuter(String table, Outline outline) {
        List<Token> from = Token.deep(outline.from()).toList();
        int left = Token.find(from, 0, "LEFT");
        int[] mentions = IntStream.range(0, from.size())
                .filter(i -> from.get(i).text().replace("'", "").equalsIgnoreCase(table) && !Token.at(from, i + 1, "."))
                .toArray();
        return mentions.length > 0 && mentions[mentions.length - 1] < left;
    }
}
