package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lines of one query, sorted but not yet understood. {@link FileLayout} fills it. */
final class Section {

    final List<Token> declarations = new ArrayList<>();
    final Map<Directive.Kind, Directive> directives = new LinkedHashMap<>();
    final List<Directive> columns = new ArrayList<>();
    final List<Token> doc = new ArrayList<>();
    final List<Token> sql = new ArrayList<>();

    /** The {@code -- name:} or {@code -- ::} line. */
    @Nullable
    Token header;

    @Nullable
    Dialect variant;

    /** How a variant is lexed. */
    @Nullable
    Dialect lexedAs;

    /** Where its first line starts, or -1 while it has none. */
    int start = -1;

    int end;

    /** Whether a mistake in it has been reported already. */
    boolean broken;

    /** Whether its SQL cannot be told from that of its neighbours, so that there is nothing more to say about it. */
    boolean unreadable;

    void cover(Token token) {
        start = start < 0 ? token.start() : start;
        end = token.end();
    }

    boolean has(Directive.Kind kind) {
        return directives.containsKey(kind);
    }
}
