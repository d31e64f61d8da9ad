package io.yeshql.internal.lex;

import java.util.Locale;
import java.util.Set;

/** A set of SQL keywords. Nearly every word is none of them, which its length and first letter show. */
public final class Keywords {

    private static final int LETTER_BITS = 31;

    private final Set<String> words;
    private final int[] lengthsByLetter = new int[LETTER_BITS + 1];

    /** From upper-case words with spaces between them. */
    public Keywords(String list) {
        words = Set.of(list.split(" ", -1));
        for (String word : words) {
            lengthsByLetter[word.charAt(0) & LETTER_BITS] |= 1 << word.length();
        }
    }

    public boolean contains(Token word) {
        return (lengthsByLetter[word.first() & LETTER_BITS] & (1 << (word.end() - word.start()))) != 0
                && words.contains(word.text().toUpperCase(Locale.ROOT));
    }
}
