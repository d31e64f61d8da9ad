package io.yeshql.build.internal.outline;

import io.yeshql.build.internal.outline.Token.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The expression behind one column of a select list or a RETURNING clause, without its alias. */
public record Item(List<Token> tokens) {

    /** For a column whose expression could not be found. */
    static final Item UNKNOWN = new Item(List.of());

    private static final String[] AFTER_WHERE =
            "GROUP HAVING QUALIFY LIMIT OFFSET FETCH UNION INTERSECT EXCEPT MINUS".split(" ");

    public static Item withoutAlias(List<Token> tokens) {
        int size = tokens.size();
        if (size > 2 && tokens.get(size - 2).is("AS")) {
            return new Item(tokens.subList(0, size - 2));
        }
        // "a b" and "count(*) b" have an alias; "NOT b" and "count(*) ISNULL" have none.
        boolean bareAlias = size > 1
                && tokens.get(size - 1).isName()
                && !tokens.get(size - 1).is("ISNULL", "NOTNULL")
                && (tokens.get(size - 2).isName() || tokens.get(size - 2).isParenthesised())
                && !tokens.get(0).is("NOT", "BINARY", "INTERVAL");
        return new Item(bareAlias ? tokens.subList(0, size - 1) : tokens);
    }

    /** {@code *} or {@code books.*}. */
    public boolean isStar() {
        return isPath() && tokens.get(tokens.size() - 1).is("*");
    }

    /** The column's name, if the item is nothing but a column. */
    public Optional<String> column() {
        return isPath() && !isStar() ? Optional.of(tokens.get(tokens.size() - 1).text()) : Optional.empty();
    }

    private boolean isPath() {
        return tokens.size() % 2 == 1
                && IntStream.range(0, tokens.size())
                        .allMatch(i -> i % 2 == 1
                                ? tokens.get(i).is(".")
                                : tokens.get(i).isName() || tokens.get(i).is("*"));
    }

    /** {@code count(…)}, perhaps with a filter or a window. */
    public boolean isCount() {
        int end = Token.at(tokens, 2, "FILTER") ? 4 : 2;
        end += Token.at(tokens, end, "OVER") ? 2 : 0;
        return tokens.size() == end
                && tokens.get(0).is("COUNT")
                && tokens.get(1).isParenthesised();
    }

    /** A sub-query that counts rows, with no clause that could take its own one row away. */
    public boolean isCountingQuery() {
        List<Token> query = tokens.size() == 1 ? tokens.get(0).children() : List.of();
        return Token.at(query, 0, "SELECT")
                && Token.at(query, 1, "COUNT")
                && Token.at(query, 3, "FROM")
                && Token.at(query.get(2).children(), 0, "*")
                && Token.find(query, 4, AFTER_WHERE) == query.size();
    }

    /** Whether it is one of the sub-queries that always give a value when they are run. */
    public boolean isSubquery() {
        return isExists() || isCountingQuery();
    }

    public boolean isExists() {
        return isCall("EXISTS");
    }

    /** Whether its form alone rules out NULL. */
    public boolean neverNull() {
        if (isCountingQuery()) {
            return true;
        }
        if (tokens.size() == 1) {
            // H2 takes an empty string for NULL when it imitates Oracle.
            Token only = tokens.get(0);
            return only.kind() == Kind.NUMBER
                    || (only.kind() == Kind.STRING && only.text().length() > 2);
        }
        return isCount()
                || isExists()
                || (isCall("COALESCE", "IFNULL")
                        && Token.splitAtCommas(tokens.get(1).children()).stream()
                                .map(Item::new)
                                .anyMatch(argument -> argument.neverNull() && !argument.isSubquery()));
    }

    /** Whether an argument's value can flow into the result, so that the argument's type has a say in the result's. */
    public boolean takesTypeFromArgument() {
        if (isCount() || isSubquery() || isCall("CAST")) {
            return false;
        }
        List<Token> flat = Token.deep(tokens).toList();
        return IntStream.range(0, flat.size())
                .anyMatch(i -> flat.get(i).is("?")
                        && !Token.at(flat, i - 1, "=", "<", ">", "<=", ">=", "<>", "!=", "LIKE", "LIMIT", "OFFSET")
                        && !Token.at(flat, i + 1, "AS"));
    }

    private boolean isCall(String... functions) {
        return tokens.size() == 2
                && tokens.get(0).is(functions)
                && tokens.get(1).isParenthesised();
    }
}
