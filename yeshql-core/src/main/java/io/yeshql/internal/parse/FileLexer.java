package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Lexer;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.text.Source;
import java.util.List;

/** The lexer for the text of a query file, whose own comments stay comments in every dialect. */
final class FileLexer implements Lexer.Directives {
    private static final FileLexer DIRECTIVES = new FileLexer();

    private FileLexer() {}

    static Lexer of(Source source, int limit, Dialect dialect) {
        return new Lexer(source, limit, dialect.syntax(), DIRECTIVES);
    }

    /** The tokens of one line of a directive. */
    static List<Token> tokens(Source source, Directive.Line line, Dialect dialect) {
        return of(source, line.end(), dialect).readFrom(line.start());
    }

    @Override
    public boolean startsAt(String text, int offset, int limit) {
        Directive.Kind kind = Directive.Kind.at(text, offset, limit);
        return kind != null && !kind.alsoProse();
    }

    @Override
    public boolean holdsOne(Token comment) {
        Cursor cursor = Cursor.in(comment);
        return cursor.sees("@") || cursor.sees(":") || Header.startsNamed(cursor);
    }
}
