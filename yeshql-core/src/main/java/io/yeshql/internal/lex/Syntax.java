package io.yeshql.internal.lex;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** How SQL is written for one database. The defaults are the standard's. */
public interface Syntax {
    /** Its quotes and comments. */
    default Set<Lexicon> lexicon() {
        return EnumSet.of(Lexicon.NESTED_COMMENTS);
    }

    /** Where it has none, a RETURNING clause is served through generated keys. */
    default boolean hasReturning() {
        return true;
    }

    /** The dialect whose {@code @dialect} variants it takes where it has none of its own, or nothing. */
    default String relative() {
        return "";
    }

    /**
     * What stands for {@code [NOT] IN} with an empty list. {@code IN (NULL)} will not do, since {@code NOT IN (NULL)}
     * matches nothing.
     *
     * @param nulls a NULL for each column of an element, with commas between them
     */
    default String emptyIn(boolean negated, String nulls) {
        return (negated ? "NOT " : "") + "IN (SELECT " + nulls + fromOneRow() + " WHERE 1 = 0)";
    }

    /** The FROM clause, after a space, of a SELECT that reads no table; nothing where it needs none. */
    default String fromOneRow() {
        return " FROM (VALUES (0)) AS nothing (n)";
    }

    /** Skips so many rows, and gives so many more. Its two placeholders come in that order. */
    default String offsetAndLimit() {
        return "OFFSET ? ROWS FETCH FIRST ? ROWS ONLY";
    }

    /** Whether ORDER BY takes NULLS FIRST and NULLS LAST. */
    default boolean ordersNulls() {
        return true;
    }

    /** A name as SQL, whatever its characters. */
    default String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Where a name in double quotes that is no column is taken for a string, a quote that always makes a name. */
    default String strictQuote() {
        return "";
    }

    /** A table's name in the form in which the database compares it with others. */
    default String folded(String name, boolean quoted) {
        return quoted ? name : name.toUpperCase(Locale.ROOT);
    }

    /** Whether the entries of a WITH can name themselves and later ones without the word RECURSIVE. */
    default boolean recursesUnasked() {
        return false;
    }
}
