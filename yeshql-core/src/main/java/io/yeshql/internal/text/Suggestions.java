package io.yeshql.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Suggestions {

    private static final int LONGEST_WORD = 100;

    private Suggestions() {}

    /** The tail of a message, as {@code ; did you mean 'String'?}, or nothing when no candidate is close. */
    public static String didYouMean(String written, Collection<String> candidates) {
        return closest(written, candidates)
                .map(word -> "; did you mean '" + word + "'?")
                .orElse("");
    }

    public static Optional<String> closest(String written, Collection<String> candidates) {
        if (written.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String best = null;
        int bestDistance = (written.length() <= 5 ? 1 : 2) + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - written.length()) < bestDistance) {
                int distance = distance(written.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
