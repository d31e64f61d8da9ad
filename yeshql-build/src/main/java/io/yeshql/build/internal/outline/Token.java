package io.yeshql.build.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A word, a literal, a sign, or all that stands in one pair of brackets.
 *
 * @param text of a quoted name, without the quotes; of a group, its opening bracket
 */
public record Token(Kind kind, String text, int offset, List<Token> children) {

    /** What a token is. */
    public enum Kind {
        WORD,
        QUOTED_NAME,
        STRING,
        NUMBER,
        SIGN,
        GROUP
    }

    /** Whether this is one of these keywords or signs, in any case. */
    public boolean is(String... words) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && Arrays.stream(words).anyMatch(text::equalsIgnoreCase);
    }

    public boolean isName() {
        return kind == Kind.WORD || kind == Kind.QUOTED_NAME;
    }

    public boolean isParenthesised() {
        return kind == Kind.GROUP && text.equals("(");
    }

    /** These tokens and all inside them, in the order of the text. */
    public static Stream<Token> deep(List<Token> tokens) {
        return tokens.stream().flatMap(token -> Stream.concat(Stream.of(token), deep(token.children)));
    }

    /** The index of the first of these words from an index on, outside brackets; the size of the list if there is none. */
    public static int find(List<Token> tokens, int from, String... words) {
        int index = from;
        while (index < tokens.size() && !tokens.get(index).is(words)) {
            index++;
        }
        return Math.min(index, tokens.size());
    }

    /** Whether there is a token at the index, and it is one of these words. */
    public static boolean at(List<Token> tokens, int index, String... words) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(words);
    }

    public static List<List<Token>> splitAtCommas(List<Token> tokens) {
        List<List<Token>> items = new ArrayList<>();
        for (int start = 0; start < tokens.size(); ) {
            int comma = find(tokens, start, ",");
            items.add(tokens.subList(start, comma));
            start = comma + 1;
        }
        return items;
    }

    /** Whether two runs of tokens say the same, wherever they stand. */
    public static boolean same(List<Token> left, List<Token> right) {
        return left.size() == right.size()
                && IntStream.range(0, left.size()).allMatch(i -> {
                    Token one = left.get(i);
                    Token other = right.get(i);
                    return one.kind == other.kind && one.text.equals(other.text) && same(one.children, other.children);
                });
    }
}
