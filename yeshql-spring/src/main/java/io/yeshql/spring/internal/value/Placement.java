package io.yeshql.spring.internal.value;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The SQL on both sides of a placeholder. It is glanced at, not parsed: on PostgreSQL a wrong impression ends
 * in the database's own request for a cast.
 */
record Placement(String before, String after) {

    static final Placement UNKNOWN = new Placement("", "");

    private static final Pattern INERT = Pattern.compile("(?s)'[^']*+'|--[^\\n]*+|/\\*.*?\\*/");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?i)(?:\\bSET\\s|,)\\s*+[^\\s,=]++\\s*+=\\s*+$");
    private static final Pattern NULL_TEST = Pattern.compile("(?i)(?:IS\\s*+(?:NOT\\s++)?|NOT)NULL\\b");
    private static final Pattern ITEM_END = Pattern.compile("(?i)[,);]|$|(?:WHERE|FROM|RETURNING)\\b");
    private static final Pattern INSERT = Pattern.compile("(?i)\\bINTO\\b");
    private static final Pattern CLAUSE = Pattern.compile("(?i)\\b(?:SET|FROM|WHERE|RETURNING)\\b");
    private static final Pattern ROW_IN = Pattern.compile("(?i)\\(([^()]*+)\\)\\s*+(?:NOT\\s++)?IN\\s*+\\(\\s*+$");
    private static final Set<String> CONNECTIVES =
            Set.of("", "SELECT", "WHERE", "ON", "HAVING", "WHEN", "AND", "OR", "NOT");
    private static final Set<String> COMPARISONS = Set.of("=", "<>", "!=", "<", ">", "<=", ">=", "@>", "<@", "&&");
    private static final Set<String> LISTS = Set.of("VALUES", "IN", "ANY", "ALL", "COALESCE");
    private static final String OPERATOR = "+-*/<>=~!@#%^&|:";

    /** Comments and string literals are blanked, so that no word or bracket in them counts. */
    static Placement between(String before, String after) {
        return new Placement(blanked(before), blanked(after));
    }

    private static String blanked(String sql) {
        if (sql.indexOf('\'') < 0 && !sql.contains("--") && !sql.contains("/*")) {
            return sql;
        }
        return INERT.matcher(sql).replaceAll(inert -> inert.group().startsWith("'") ? "''" : " ");
    }

    /** Makes {@code (a, b) IN (?)} into {@code b IN (?)} for the second value of each record in the list. */
    Placement ofComponent(int component) {
        Matcher row = ROW_IN.matcher(before);
        if (!row.find()) {
            return this;
        }
        String[] columns = row.group(1).split(",", -1);
        return component < columns.length
                ? new Placement(before.substring(0, row.start()) + " " + columns[component] + " IN (", after)
                : this;
    }

    boolean isKnown() {
        return !before.isEmpty();
    }

    /** What follows, from its first token on. */
    String next() {
        return after.stripLeading();
    }

    boolean isNullTest() {
        int end = skipSpace(before.length());
        String next = next();
        if (next.startsWith(")") && before.startsWith("(", end - 1) && CONNECTIVES.contains(wordBefore(end - 1))) {
            return new Placement(before.substring(0, end - 1), next.substring(1)).isNullTest();
        }
        return NULL_TEST.matcher(next).lookingAt();
    }

    /** Whether the placeholder alone is what an INSERT's VALUES or an UPDATE's SET puts into a column. */
    boolean isStored() {
        int end = skipSpace(before.length());
        if (!ITEM_END.matcher(next()).lookingAt()) {
            return false;
        }
        if (listAround(end).equals("VALUES")) {
            return opening(opening(end)) == 0 && INSERT.matcher(before).find();
        }
        if (!before.startsWith("=", end - 1)
                || opening(end) > 0
                || !ASSIGNMENT.matcher(before).find()) {
            return false;
        }
        List<String> clauses =
                CLAUSE.matcher(before).results().map(MatchResult::group).toList();
        return !clauses.isEmpty() && clauses.get(clauses.size() - 1).equalsIgnoreCase("SET");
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
        return !isNullTest() && (COMPARISONS.contains(left) || LISTS.contains(listAround(end)));
    }

    /** The word that opens the list of which an item starts here, or nothing. */
    private String listAround(int end) {
        if (end == 0 || "(,".indexOf(before.charAt(end - 1)) < 0) {
            return "";
        }
        int at = skipSpace(opening(end));
        // The rows of VALUES before this one.
        while (at > 0 && before.charAt(at - 1) == ',' && before.startsWith(")", skipSpace(at - 1) - 1)) {
            at = skipSpace(opening(skipSpace(at - 1) - 1));
        }
        return wordBefore(at);
    }

    private String wordBefore(int at) {
        int end = skipSpace(at);
        return before.substring(runStart(end, c -> c == '_' || Character.isLetterOrDigit(c)), end)
                .toUpperCase(Locale.ROOT);
    }

    /** Where the bracket that is open at this point starts, or 0. */
    private int opening(int from) {
        int depth = 0;

        for (int i = from - 1; i >= 0; i--) {
            char c = before.charAt(i);
            if (c == ')' || c == ']') {
                depth++;
            } else if ((c == '(' || c == '[') && depth-- == 0) {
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
