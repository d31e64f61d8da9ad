package io.yeshql.build.internal.nullness;

import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.sql.SQLException;
import java.util.List;

/** The expressions whose form alone rules out NULL. */
public final class Certainties {

    private static final String[] AFTER_WHERE = {
        "GROUP", "HAVING", "QUALIFY", "LIMIT", "OFFSET", "FETCH", "UNION", "INTERSECT", "EXCEPT", "MINUS"
    };

    private Certainties() {}

    /** Nothing is read off a query that stands in parentheses: a new proof would change its generated types. */
    public static boolean isParenthesised(Outline outline) {
        return outline.returning().isEmpty()
                && Clause.find(outline.clauses(), Clause.Type.PARENTHESISED).isPresent();
    }

    /** {@code count(…)}, perhaps with a filter or a window. */
    public static boolean isCount(List<Node> value) {
        int end = Nodes.at(value, 2, "FILTER") ? 4 : 2;
        end += Nodes.at(value, end, "OVER") ? 2 : 0;
        return value.size() == end && isCall(value.subList(0, 2), "COUNT");
    }

    public static boolean isExists(List<Node> value) {
        return isCall(value, "EXISTS");
    }

    /** Whether it is one of the sub-queries that always give a value when they are run. */
    public static boolean isSubquery(List<Node> value) {
        return isExists(value) || isCountingQuery(value);
    }

    /** A sub-query that counts rows, with no clause that could take its own one row away. */
    static boolean isCountingQuery(List<Node> value) {
        List<Node> query = value.size() == 1 ? value.get(0).children() : List.of();
        return Nodes.at(query, 0, "SELECT")
                && Nodes.at(query, 1, "COUNT")
                && Nodes.at(query, 3, "FROM")
                && Nodes.at(query.get(2).children(), 0, "*")
                && Nodes.find(query, 4, AFTER_WHERE) == query.size();
    }

    static boolean neverNull(List<Node> value, Proofs proofs) throws SQLException {
        if (isCount(value) || isSubquery(value)) {
            return true;
        }
        if (value.size() == 1) {
            Node only = value.get(0);
            boolean string = only.form() == Node.Form.STRING
                    || (only.text().startsWith("\"") && proofs.doubleQuotesMakeStrings());
            boolean number = only.form() == Node.Form.NUMBER
                    && Character.isDigit(only.text().charAt(0))
                    && only.text().chars().noneMatch(Character::isLetter);
            // Some databases have a mode in which an empty string is NULL.
            return number || (string && only.text().length() > 2);
        }
        if (isCall(value, "COALESCE", "IFNULL")) {
            for (List<Node> argument : Nodes.splitAtCommas(value.get(1).children())) {
                if (neverNull(argument, proofs) && !isSubquery(argument)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isCall(List<Node> value, String... functions) {
        return value.size() == 2 && value.get(0).is(functions) && value.get(1).isParenthesised();
    }
}
