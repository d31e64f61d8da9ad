package io.yeshql.internal.dialect.mariadb;

import io.yeshql.internal.lex.Lexicon;
import java.util.EnumSet;
import java.util.Set;

/** MariaDB's SQL under {@code NO_BACKSLASH_ESCAPES}. */
public final class PlainMariadbSyntax extends MariadbSyntax {

    @Override
    public Set<Lexicon> lexicon() {
        Set<Lexicon> lexicon = EnumSet.copyOf(super.lexicon());
        lexicon.remove(Lexicon.BACKSLASH_ESCAPES);
        return lexicon;
    }
}
