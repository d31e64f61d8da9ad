package io.yeshql.internal.parse;

import io.yeshql.internal.text.Dialect;
import java.util.EnumSet;
import java.util.Set;

/** What a dialect adds to the quotes and comments that all databases share. */
enum Lexicon {
    /** {@code /* a /* b *}{@code / c *}{@code /} is one comment. */
    NESTED_COMMENTS,
    /** Where a statement has a brace, the driver looks for JDBC escapes as though comments did not nest. */
    BRACES_FLATTEN_COMMENTS,
    HASH_COMMENTS,
    SLASH_COMMENTS,
    /** {@code 10--1} is eleven. */
    DASHES_NEED_SPACE,
    /** A comment that opens with {@code !} is SQL. */
    EXECUTABLE_COMMENTS,
    /** In every string. */
    BACKSLASH_ESCAPES,
    /** {@code E'it\'s'}. */
    ESCAPE_STRINGS,
    DOLLAR_QUOTES,
    DOLLAR_TAGS,
    BRACKET_NAMES,
    /** {@code ?} is also an operator, which the driver wants doubled. */
    QUESTION_OPERATORS,
    /** The database takes {@code @a}, {@code $a} and {@code :1} for placeholders, and counts them among ours. */
    NAMED_PLACEHOLDERS;

    static Set<Lexicon> of(Dialect dialect) {
        return switch (dialect) {
            case POSTGRESQL ->
                EnumSet.of(NESTED_COMMENTS, ESCAPE_STRINGS, DOLLAR_QUOTES, DOLLAR_TAGS, QUESTION_OPERATORS);
            case MARIADB, MYSQL -> EnumSet.of(HASH_COMMENTS, DASHES_NEED_SPACE, EXECUTABLE_COMMENTS, BACKSLASH_ESCAPES);
            case H2 -> EnumSet.of(NESTED_COMMENTS, BRACES_FLATTEN_COMMENTS, SLASH_COMMENTS, DOLLAR_QUOTES);
            case SQLITE -> EnumSet.of(BRACKET_NAMES, NAMED_PLACEHOLDERS);
            case STANDARD -> EnumSet.of(NESTED_COMMENTS);
        };
    }
}
