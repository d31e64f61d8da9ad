package io.yeshql.internal.parse;

import io.yeshql.internal.lex.Token;
import io.yeshql.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises comments that were meant as lines of the language, since ignoring one would change a query. */
final class NearMisses {

    private NearMisses() {}

    /** The name in a comment that looks like a header but is none, or nothing. */
    static String header(Token comment) {
        Cursor cursor = Cursor.in(comment);
        while (cursor.take("/") || cursor.take("*") || cursor.take("#")) {
            cursor.offset();
        }
        boolean marked = cursor.takeColon() || cursor.take("@");
        String first = cursor.word("-");
        boolean spaced = cursor.spaceFollows();
        boolean close = first.length() >= 3
                && first.length() <= 5
                && ("nN".indexOf(first.charAt(0)) >= 0 || "nameNAME".indexOf(first.charAt(1)) >= 0)
                && Suggestions.closest(first, List.of("name")).isPresent();
        if (!close) {
            return !marked && spaced && cursor.sees("::") ? first : "";
        }
        boolean joined = cursor.take("::") || cursor.take(":") || cursor.take("=") || cursor.take(";");
        String name = cursor.word("-");
        boolean ends = cursor.atEnd() || cursor.sees(":") || cursor.sees("*/");
        return ends && (joined || first.equalsIgnoreCase("name") || cursor.sees("::")) ? name : "";
    }

    /** Whether a near miss also has a result after its name, which no prose has. */
    static boolean hasResult(Token comment, String name) {
        String text = comment.text();
        int sign = text.indexOf("::");
        return sign > 0
                && text.substring(0, sign).strip().endsWith(name)
                && !Cursor.in(comment).word("-").equals(name);
    }

    /** The name in a line of a header that looks like a parameter's declaration but is none, or nothing. */
    static String declaration(Token comment) {
        Cursor cursor = Cursor.in(comment);
        boolean colon = cursor.takeColon();
        String name = cursor.path();
        boolean spaced = cursor.spaceFollows();
        boolean doubled = cursor.take("::");
        if (colon && doubled) {
            return name;
        }
        if (!colon && !(doubled && spaced)) {
            return "";
        }
        boolean single = cursor.take(":");
        cursor.takePrefix("Maybe");
        String type = cursor.word("[]?.");
        String bare = type.replace("[", "").replace("]", "").replace("?", "");
        boolean typeLike = TypeScope.isBuiltin(bare)
                || ((single || doubled) && !bare.isEmpty() && Character.isUpperCase(bare.charAt(0)));
        return typeLike && cursor.atEnd() ? name : "";
    }

    static void refuseMisspeltDirective(Token comment) {
        String message = directive(comment);
        if (message != null) {
            throw new Mistake(comment.source().at(Cursor.textOf(comment)), message);
        }
    }

    private static @Nullable String directive(Token comment) {
        Cursor cursor = Cursor.in(comment);
        if (!cursor.take("@")) {
            return null;
        }
        boolean apart = cursor.spaceFollows();
        String written = cursor.name();
        String word = written.toLowerCase(Locale.ROOT);
        if (List.of("elseif", "elsif", "elif", "unless", "ifnot").contains(word)) {
            return "there is no '@" + written + "'; a block has '@if', '@else' and '@end', and blocks nest";
        }
        List<String> candidates = new ArrayList<>();
        for (Directive.Kind kind : Directive.Kind.values()) {
            // Prose that is a letter away from "else" has always been doc.
            boolean candidate = !kind.alsoProse() && (kind != Directive.Kind.ELSE || word.equals(kind.word()));
            if (candidate
                    && word.length() > 2
                    && (word.charAt(0) == kind.word().charAt(0) || sameLetters(word, kind.word()))) {
                candidates.add(kind.word());
            }
        }
        String meant = Suggestions.closest(word, candidates).orElse(null);
        if (word.equals("endif")) {
            meant = "end";
        } else if (cursor.sees(":") && Suggestions.closest(word, List.of("if")).isPresent()) {
            meant = "if";
        }
        return meant == null || (apart && !meant.equals(word))
                ? null
                : "unknown directive '@" + (apart ? " " : "") + written + "'; did you mean '@" + meant + "'?";
    }

    /** Whether a comment holds an {@code @if} where it would not be read. */
    static boolean hidesCondition(Token comment) {
        return comment.text().toLowerCase(Locale.ROOT).contains("@if :");
    }

    private static boolean sameLetters(String a, String b) {
        char[] left = a.toCharArray();
        char[] right = b.toCharArray();
        Arrays.sort(left);
        Arrays.sort(right);
        return Arrays.equals(left, right);
    }
}
