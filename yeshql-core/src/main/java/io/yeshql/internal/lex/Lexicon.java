package io.yeshql.internal.lex;

/** What a dialect adds to the quotes and comments that all databases share. */
public enum Lexicon {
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
    /** The server takes {@code $1} for a placeholder, and the driver does not. */
    NUMBERED_PLACEHOLDERS,
    /** {@code @id} is the absolute value of the column {@code id}. */
    ABSOLUTE_VALUE_OPERATOR,
    /** The database takes {@code @a}, {@code $a} and {@code :1} for placeholders, and counts them among ours. */
    NAMED_PLACEHOLDERS;
}
