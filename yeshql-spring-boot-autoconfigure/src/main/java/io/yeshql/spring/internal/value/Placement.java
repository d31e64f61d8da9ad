package io.yeshql.spring.internal.value;

import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The SQL on both sides of a placeholder. It is glanced at, not parsed: on PostgreSQL a wrong impression can only end
 * in the database's own request for a cast.
 */
record Placement(String before, String after) {

    static final Placement UNKNOWN = new Placement("", "");

    private static final Pattern GAP = Pattern.compile("(?s)(?:\\s++|--[^\\n]*+|/\\*.*?\\*/)*+");
    private static final Pattern NULL_TEST = Pattern.compile("(?i)(?:IS\\s*+(?:NOT\\s++)?|NOT)NULL\\b");
    private static final Set<String> COMPARISONS = Set.of("=", "<>", "!=", "<", ">", "<=", ">=", "@>", "<@", "&&");
    private static final Set<String> LISTS = Set.of("VALUES", "IN", "ANY", "ALL", "COALESCE");
    private static final String OPERATOR = "+-*/<>=~!@#%^&|:";

    boolean isKnown() {
        return !before.isEmpty();
    }

    /** What follows, from its first token on. */
    String next() {
        Matcher gap = GAP.matcher(after);
        return gap.lookingAt() ? after.substring(gap.end()) : after;
    }

    boolean isNullTest() {
        return NULL_TEST.matcher(next()).lookingAt();
    }

    /** Whether the placeholder alone is one side of a comparison or assignment, or an item of VALUES or IN. */
    boolean meetsColumn() {
        int end = skipSpace(before.length());
        String left = before.substring(runStart(end, c -> OPERATOR.indexOf(c) >= 0), end);
        String next = next();
        int length = 0;
        while (length < next.length() && OPERATOR.indexOf(next.charAt(length)) >= 0) {
            length++;
        }
        if (length > 0) {
            return left.isEmpty() && COMPARISONS.contains(next.substring(0, length));
        }
        return !isNullTest() && (COMPARISONS.contains(left) || isListItem(end));
    }

    private boolean isListItem(int end) {
        if (end == 0 || "(,".indexOf(before.charAt(end - 1)) < 0) {
            return false;
        }
        int at = skipSpace(opening(end));
        // The rows of VALUES before this one.
        while (at > 0 && before.charAt(at - 1) == ',' && before.startsWith(")", skipSpace(at - 1) - 1)) {
            at = skipSpace(opening(skipSpace(at - 1) - 1));
        }
        String word = before.substring(runStart(at, c -> c == '_' || Character.isLetterOrDigit(c)), at);
        return LISTS.contains(word.toUpperCase(Locale.ROOT));
    }

    /** Where the bracket that is open at this point starts, or 0. */
    private int opening(int from) {
        int depth = 0;
        boolean quoted = false;
        for (int i = from - 1; i >= 0; i--) {
            char c = before.charAt(i);
            if (c == '\'') {
                quoted = !quoted;
            } else if (!quoted && (c == ')' || c == ']')) {
                depth++;
            } else if (!quoted && (c == '(' || c == '[') && depth-- == 0) {
                return i;
            }
        }
        return 0;
    }

    private int skipSpace(int end) {
        return runStart(end, Character::isWhitespace);
    }

    private int runStart(int end, IntPredicate member) {
        int start = end;
        while (start > 0 && member.test(before.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
