package io.yeshql.internal.dialect.sqlite;

import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Syntax;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** SQLite's SQL. */
public final class SqliteSyntax implements Syntax {
    @Override
    public Set<Lexicon> lexicon() {
        return EnumSet.of(Lexicon.BRACKET_NAMES, Lexicon.NAMED_PLACEHOLDERS);
    }

    @Override
    public String fromOneRow() {
        return "";
    }

    @Override
    public String offsetAndLimit() {
        return "LIMIT ?, ?";
    }

    @Override
    public String strictQuote() {
        return "`";
    }

    @Override
    public String folded(String name, boolean quoted) {
        return name.toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean recursesUnasked() {
        return true;
    }
}
