package io.yeshql.internal.lex;

import java.util.List;

/** The tokens that mean something to the database, numbered without the spaces and comments between them. */
public final class Code {

    private final List<Token> tokens;
    private final Token[] code;
    private final int[] positions;
    private final int[] partners;
    private final int[] markersBefore;
    private final Token none;
    private final int size;

    /** There is at least one token, though it need not be code. */
    public Code(List<Token> tokens) {
        int room = tokens.size() + 1;
        this.tokens = tokens;
        this.code = new Token[room];
        this.positions = new int[room];
        this.partners = new int[room];
        this.markersBefore = new int[room];
        this.none = tokens.get(0).mark(Token.Kind.GAP);
        int[] open = new int[room];
        int depth = 0;
        int count = 0;
        int markers = 0;
        for (int position = 0; position < room - 1; position++) {
            Token token = tokens.get(position);
            if (!token.isCode()) {
                markers += token.isMarker() ? 1 : 0;
                continue;
            }
            code[count] = token;
            positions[count] = position;
            partners[count] = -1;
            markersBefore[count] = markers;
            if (token.kind() == Token.Kind.SYMBOL) {
                if (token.isAnyOf("([")) {
                    open[depth++] = count;
                } else if (depth > 0 && token.is(code[open[depth - 1]].is('(') ? ')' : ']')) {
                    partners[count] = open[--depth];
                    partners[open[depth]] = count;
                }
            }
            count++;
        }
        positions[count] = tokens.size();
        markersBefore[count] = markers;
        this.size = count;
    }

    private Code(Code all, int size, List<Token> tokens) {
        this.tokens = tokens;
        this.code = all.code;
        this.positions = all.positions;
        this.partners = all.partners;
        this.markersBefore = all.markersBefore;
        this.none = all.none;
        this.size = size;
    }

    /** The first statement, given the tokens that are kept of it. None may be missing before its last. */
    public Code upTo(int end, List<Token> kept) {
        return new Code(this, end, kept);
    }

    public int size() {
        return size;
    }

    /** Beyond either end there is a token that matches nothing. */
    public Token get(int i) {
        return i >= 0 && i < size ? code[i] : none;
    }

    /** Everything, with spaces, comments and the marks of optional parts. */
    public List<Token> tokens() {
        return tokens;
    }

    /** The index in {@link #tokens()}. */
    public int position(int i) {
        return positions[i];
    }

    /** The other parenthesis or bracket of a pair, or -1. */
    public int partner(int i) {
        return partners[i];
    }

    /** The next token at the same depth. */
    public int after(int i) {
        return i < size ? Math.max(i, partners[i]) + 1 : size;
    }

    /** Whether an optional part starts or ends between two tokens. */
    public boolean marksBetween(int first, int last) {
        return markersBefore[first] != markersBefore[last];
    }

    /** Whether nothing stands between a token and the next. */
    public boolean touchesNext(int i) {
        return i >= 0 && i + 1 < size && positions[i] + 1 == positions[i + 1];
    }
}
