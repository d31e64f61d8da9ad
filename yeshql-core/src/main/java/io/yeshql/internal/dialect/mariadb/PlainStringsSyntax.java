package io.yeshql.internal.dialect.mariadb;

import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Syntax;
import java.util.EnumSet;
import java.util.Set;

/** The SQL of MariaDB or MySQL under {@code NO_BACKSLASH_ESCAPES}. */
public record PlainStringsSyntax(Syntax usual) implements Syntax {

    @Override
    public Set<Lexicon> lexicon() {
        Set<Lexicon> lexicon = EnumSet.copyOf(usual.lexicon());
        lexicon.remove(Lexicon.BACKSLASH_ESCAPES);
        return lexicon;
    }

    @Override
    public boolean hasReturning() {
        return usual.hasReturning();
    }

    @Override
    public String relative() {
        return usual.relative();
    }

    @Override
    public String emptyIn(boolean negated, String nulls) {
        return usual.emptyIn(negated, nulls);
    }

    @Override
    public String fromOneRow() {
        return usual.fromOneRow();
    }
}
