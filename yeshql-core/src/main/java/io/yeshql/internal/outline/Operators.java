package io.yeshql.internal.outline;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The operators between and after values, and how tightly each binds. */
final class Operators {
    static final int NOT = 3;
    static final int COMPARISON = 5;
    static final int PREDICATE = 6;
    static final int PREFIX = 13;

    private static final Set<String> COMPARISONS = Set.of(
            "=",
            "==",
            "<>",
            "!=",
            "<",
            ">",
            "<=",
            ">=",
            "<=>",
            "IS",
            "IS NOT",
            "IS DISTINCT FROM",
            "IS NOT DISTINCT FROM");
    private static final Set<String> PATTERNS =
            Set.of("LIKE", "ILIKE", "RLIKE", "REGEXP", "GLOB", "MATCH", "SIMILAR TO");
    private static final Set<String> NULL_TESTS = Set.of("IS NULL", "IS NOT NULL", "ISNULL", "NOTNULL", "NOT NULL");

    /** Longer ones first. */
    private static final List<List<String>> PHRASES = Stream.of(
                    "IS NOT DISTINCT FROM",
                    "IS DISTINCT FROM",
                    "IS NOT NULL",
                    "IS NULL",
                    "IS NOT",
                    "NOT NULL",
                    "NOT SIMILAR TO",
                    "SIMILAR TO",
                    "AT TIME ZONE",
                    "MEMBER OF")
            .map(phrase -> List.of(phrase.split(" ", -1)))
            .toList();

    private Operators() {}

    /** The words of the operator that may start here. */
    static List<String> at(List<Node> nodes, int start) {
        String word = Nodes.get(nodes, start).word();
        for (List<String> phrase : PHRASES) {
            int matched = 0;
            while (matched < phrase.size() && Nodes.get(nodes, start + matched).is(phrase.get(matched))) {
                matched++;
            }
            if (matched == phrase.size()) {
                return phrase;
            }
        }
        return word.equals("NOT") ? List.of(word, Nodes.get(nodes, start + 1).word()) : List.of(word);
    }

    /** Higher binds tighter; -1 for what is no operator. */
    static int precedence(String operator) {
        String plain = positive(operator);
        if (isNullTest(operator)) {
            return 4;
        }
        if (isComparison(operator)) {
            return COMPARISON;
        }
        if (plain.equals("IN") || plain.equals("BETWEEN") || PATTERNS.contains(plain)) {
            return PREDICATE;
        }
        return switch (operator) {
            case ":=", "=>" -> 0;
            case "OR", "XOR" -> 1;
            case "AND" -> 2;
            case "MEMBER OF", "OVERLAPS" -> PREDICATE;
            case "+", "-" -> 8;
            case "*", "/", "%", "DIV", "MOD" -> 9;
            case "^" -> 10;
            case "AT TIME ZONE" -> 11;
            case "COLLATE" -> 12;
            default -> !operator.isEmpty() && "+-*/<>=~!@#%^&|?".indexOf(operator.charAt(0)) >= 0 ? 7 : -1;
        };
    }

    static String positive(String operator) {
        return operator.startsWith("NOT ") ? operator.substring(4) : operator;
    }

    static boolean isComparison(String operator) {
        return COMPARISONS.contains(operator);
    }

    static boolean isPattern(String operator) {
        return PATTERNS.contains(positive(operator));
    }

    static boolean isNullTest(String operator) {
        return NULL_TESTS.contains(operator);
    }
}
