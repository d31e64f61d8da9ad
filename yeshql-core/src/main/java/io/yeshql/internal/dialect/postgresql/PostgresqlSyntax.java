package io.yeshql.internal.dialect.postgresql;

import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Syntax;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** PostgreSQL's SQL. */
public final class PostgresqlSyntax implements Syntax {
    @Override
    public Set<Lexicon> lexicon() {
        return EnumSet.of(
                Lexicon.NESTED_COMMENTS,
                Lexicon.ESCAPE_STRINGS,
                Lexicon.DOLLAR_QUOTES,
                Lexicon.DOLLAR_TAGS,
                Lexicon.QUESTION_OPERATORS,
                Lexicon.NUMBERED_PLACEHOLDERS,
                Lexicon.ABSOLUTE_VALUE_OPERATOR);
    }

    /** It types the NULL of an empty sub-query as text, which compares with text alone, but an empty array after the other operand. */
    @Override
    public String emptyIn(boolean negated, String nulls) {
        return negated ? " <> ALL ('{}')" : " = ANY ('{}')";
    }

    @Override
    public String fromOneRow() {
        return "";
    }

    @Override
    public String folded(String name, boolean quoted) {
        return quoted ? name : name.toLowerCase(Locale.ROOT);
    }
}
