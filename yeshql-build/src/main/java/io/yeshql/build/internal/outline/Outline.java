package io.yeshql.build.internal.outline;

import io.yeshql.internal.dialect.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The outermost clauses of a statement. */
public final class Outline {

    private static final String[] AFTER_LIST = {
        "FROM", "WHERE", "GROUP", "HAVING", "ORDER", "LIMIT", "UNION", "INTERSECT", "EXCEPT"
    };

    private final List<Token> tokens;
    private final boolean returning;
    private final int listStart;
    private final int listEnd;

    public Outline(String sql, Dialect dialect) {
        this(Tokenizer.tokens(sql, dialect));
    }

    private Outline(List<Token> tokens) {
        this.tokens = tokens;
        returning = Token.find(tokens, 0, "RETURNING") < tokens.size();
        int start = Token.find(tokens, 0, returning ? "RETURNING" : "SELECT") + 1;
        if (Token.at(tokens, start, "DISTINCT", "ALL")) {
            start += Token.at(tokens, start + 1, "ON") ? 3 : 1;
        }
        listStart = Math.min(start, tokens.size());
        listEnd = clause(listStart, AFTER_LIST);
    }

    /** As {@link Token#find}, but passing over IS DISTINCT FROM, WITHIN GROUP, NTH_VALUE's FROM FIRST, and names. */
    private int clause(int from, String... keywords) {
        int index = Token.find(tokens, from, keywords);
        while (index < tokens.size()
                && (Token.at(tokens, index - 1, "DISTINCT", "WITHIN", "AS", ".")
                        || (Token.at(tokens, index + 1, "FIRST", "LAST")
                                && Token.at(tokens, index + 2, "OVER", "IGNORE", "RESPECT")))) {
            index = Token.find(tokens, index + 1, keywords);
        }
        return index;
    }

    public List<Token> tokens() {
        return tokens;
    }

    /** Whether the columns are those of a RETURNING clause. */
    public boolean returning() {
        return returning;
    }

    /** Whether an argument's value can reach the result by way of a sub-query, a WITH or a later branch of a union. */
    public boolean selectsArgumentElsewhere() {
        Stream<List<Token>> nested = Token.deep(tokens).map(Token::children);
        return !returning
                && Stream.concat(Stream.of(tokens.subList(listEnd, tokens.size())), nested)
                        .anyMatch(Outline::selectsArgument);
    }

    private static boolean selectsArgument(List<Token> level) {
        // What an INSERT in H2's FINAL TABLE gives back has the types of its table.
        return !Token.at(level, 0, "INSERT")
                && IntStream.range(0, level.size())
                        .filter(i -> level.get(i).is("SELECT", "VALUES"))
                        .mapToObj(i -> level.get(i).is("VALUES")
                                ? level.subList(i, level.size())
                                : new Outline(level.subList(i, level.size())).list())
                        .flatMap(list -> Token.splitAtCommas(list).stream())
                        .anyMatch(item -> Item.withoutAlias(item).takesTypeFromArgument());
    }

    /** Whether the rows of further SELECTs are joined to those of the first. */
    public boolean isCompound() {
        return !returning && Token.find(tokens, 0, "UNION", "INTERSECT", "EXCEPT", "MINUS") < tokens.size();
    }

    /** Whether the first SELECT is not the only source of rows, or rows for subtotals are added to its own. */
    public boolean addsRows() {
        return isCompound() || (!returning && Token.deep(tokens).anyMatch(token -> token.is("ROLLUP", "CUBE", "SETS")));
    }

    public boolean grouped() {
        return clause(listEnd, "GROUP") < tokens.size();
    }

    public List<Token> list() {
        return tokens.subList(listStart, listEnd);
    }

    /** The FROM clause that follows the list, without its keyword. */
    public List<Token> from() {
        return Token.at(tokens, listEnd, "FROM")
                ? tokens.subList(listEnd + 1, clause(listEnd + 1, "WHERE", "HAVING"))
                : List.of();
    }

    /** HAVING and ORDER BY, where an aggregate can stand as well as in the list. */
    public List<Token> tail() {
        return tokens.subList(clause(listEnd, "HAVING", "ORDER"), tokens.size());
    }

    /** The item behind each of so many columns. Those that stars stand for are counted in from both ends. */
    public List<Item> items(int columns) {
        List<Item> written =
                Token.splitAtCommas(list()).stream().map(Item::withoutAlias).toList();
        int[] stars = IntStream.range(0, written.size())
                .filter(i -> written.get(i).isStar())
                .toArray();
        if (stars.length == 0 || written.size() > columns) {
            return written.size() == columns ? written : Collections.nCopies(columns, Item.UNKNOWN);
        }
        int first = stars[0];
        int last = stars[stars.length - 1];
        List<Item> items = new ArrayList<>(written.subList(0, first));
        Item between = last - first + 1 == stars.length ? written.get(first) : Item.UNKNOWN;
        items.addAll(Collections.nCopies(columns - written.size() + last - first + 1, between));
        items.addAll(written.subList(last + 1, written.size()));
        return items;
    }
}
