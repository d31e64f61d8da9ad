package io.yeshql.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One documentation comment, in which what a user wrote is always text: never markup, a tag or the comment's end. */
final class Javadoc {

    private static final int ONE_LINE = 100;

    private final List<String> blocks = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();

    static String link(String method) {
        return "{@link #" + JavaText.ascii(method) + "}";
    }

    static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "&#64;")
                .replace("*/", "*&#47;")
                .replace("\\u", "&#92;u");
    }

    /** Plain text, in which an empty line starts a paragraph. */
    Javadoc prose(String text, String ifBlank) {
        String escaped = escape(text).strip();
        for (String paragraph : (escaped.isEmpty() ? escape(ifBlank) : escaped).split("\\n\\s*\\n", -1)) {
            markup(paragraph);
        }
        return this;
    }

    /** A paragraph of the generator's own. */
    Javadoc markup(String paragraph) {
        blocks.add(blocks.isEmpty() ? paragraph : "<p>" + paragraph);
        return this;
    }

    void listing(String code) {
        String escaped = escape(code);
        if (!escaped.isBlank()) {
            blocks.add("<pre>\n" + escaped + "\n</pre>");
        }
    }

    Javadoc param(String name, String text) {
        tags.add("@param " + JavaText.ascii(name) + " " + escape(text));
        return this;
    }

    Javadoc returns(String text) {
        tags.add("@return " + escape(text));
        return this;
    }

    String render() {
        String text = String.join("\n\n", blocks) + (tags.isEmpty() ? "" : "\n\n" + String.join("\n", tags));
        if (!text.contains("\n") && text.length() <= ONE_LINE) {
            return "/** " + text + " */\n";
        }
        return text.lines()
                .map(line -> (" * " + line).stripTrailing())
                .collect(Collectors.joining("\n", "/**\n", "\n */\n"));
    }
}
