package io.yeshql.internal.dialect.h2;

import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Syntax;
import java.util.EnumSet;
import java.util.Set;

/** H2's SQL. */
public final class H2Syntax implements Syntax {
    @Override
    public Set<Lexicon> lexicon() {
        return EnumSet.of(
                Lexicon.NESTED_COMMENTS,
                Lexicon.BRACES_FLATTEN_COMMENTS,
                Lexicon.SLASH_COMMENTS,
                Lexicon.DOLLAR_QUOTES);
    }

    @Override
    public boolean hasReturning() {
        return false;
    }

    @Override
    public String fromOneRow() {
        return "";
    }
}
