package io.yeshql.internal.generate;

import java.util.List;
import java.util.stream.Collectors;

/** Literals and layout of Java source. */
final class JavaText {

    private static final String INDENT = "    ";
    private static final int MEMBER_WIDTH = 120 - INDENT.length();

    private JavaText() {}

    /** Escapes what a compiler's encoding might not hold. */
    static String ascii(String code) {
        StringBuilder out = new StringBuilder();
        code.chars().forEach(each -> out.append(each < 0x7f ? Character.toString(each) : "\\u%04x".formatted(each)));
        return out.toString();
    }

    static String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ') {
                // Not as a Unicode escape, which the compiler would turn back into a line break.
                out.append("\\%03o".formatted((int) character));
            } else {
                out.append(character == '"' || character == '\\' ? "\\" : "").append(character);
            }
        }
        return ascii(out.append('"').toString());
    }

    /** A list between two ends: on one line if it fits, else with one item to a line. */
    static String wrap(String start, List<String> items, String end) {
        String line = start + String.join(", ", items) + end;
        String lineBreak = "\n" + INDENT + INDENT;
        return line.length() <= MEMBER_WIDTH || items.isEmpty()
                ? line + "\n"
                : start + lineBreak + String.join("," + lineBreak, items) + end + "\n";
    }

    static String indent(String lines) {
        return lines.lines()
                .map(line -> line.isEmpty() ? "\n" : INDENT + line + "\n")
                .collect(Collectors.joining());
    }
}
