package io.yeshql.internal.dialect.mariadb;

import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Syntax;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** MariaDB's SQL. */
public class MariadbSyntax implements Syntax {
    @Override
    public Set<Lexicon> lexicon() {
        return EnumSet.of(
                Lexicon.HASH_COMMENTS,
                Lexicon.DASHES_NEED_SPACE,
                Lexicon.EXECUTABLE_COMMENTS,
                Lexicon.BACKSLASH_ESCAPES);
    }

    @Override
    public String relative() {
        return "mysql";
    }

    @Override
    public String fromOneRow() {
        return " FROM DUAL";
    }

    @Override
    public String offsetAndLimit() {
        return "LIMIT ?, ?";
    }

    @Override
    public boolean ordersNulls() {
        return false;
    }

    @Override
    public String quoted(String name) {
        return '`' + name.replace("`", "``") + '`';
    }

    /** A server on Linux keeps two tables apart by their case alone, and others do not. Quotes never matter. */
    @Override
    public String folded(String name, boolean quoted) {
        return name.toLowerCase(Locale.ROOT);
    }
}
