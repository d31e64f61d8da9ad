package io.yeshql.internal.dialect.mysql;

import io.yeshql.internal.lex.Lexicon;
import java.util.EnumSet;
import java.util.Set;

/** MySQL's SQL under {@code NO_BACKSLASH_ESCAPES}. */
public final class PlainMysqlSyntax extends MysqlSyntax {

    @Override
    public Set<Lexicon> lexicon() {
        Set<Lexicon> lexicon = EnumSet.copyOf(super.lexicon());
        lexicon.remove(Lexicon.BACKSLASH_ESCAPES);
        return lexicon;
    }
}
