package io.yeshql.internal.parse;

import io.yeshql.internal.lex.Characters;
import io.yeshql.internal.lex.Token;
import java.util.ArrayList;
import java.util.List;

/** Turns comments into plain text. */
final class Docs {

    private Docs() {}

    /** Comments that had a blank line between them become paragraphs. Rulers are dropped. */
    static String of(List<Token> comments) {
        StringBuilder doc = new StringBuilder();
        boolean paragraph = false;
        for (Token comment : comments) {
            for (String line : lines(comment)) {
                if (isRuler(line)) {
                    paragraph = true;
                } else {
                    doc.append(doc.isEmpty() ? "" : paragraph ? "\n\n" : "\n").append(line.stripTrailing());
                    paragraph = false;
                }
            }
        }
        return doc.toString().strip();
    }

    private static List<String> lines(Token comment) {
        String text = comment.text();
        if (!text.startsWith("/*")) {
            int at = 0;
            while (at < text.length() && text.charAt(at) == text.charAt(0)) {
                at++;
            }
            return List.of(text.substring(at < text.length() && Characters.isSpace(text.charAt(at)) ? at + 1 : at));
        }
        List<String> lines = new ArrayList<>();
        for (String line : text.substring(2, text.length() - 2).split("\n", -1)) {
            String bare = line.strip();
            lines.add(bare.startsWith("* ") ? bare.substring(2) : bare);
        }
        return lines;
    }

    private static boolean isRuler(String line) {
        for (int i = 0; i < line.length(); i++) {
            if ("-=*#_~".indexOf(line.charAt(i)) < 0 && !Characters.isSpace(line.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
