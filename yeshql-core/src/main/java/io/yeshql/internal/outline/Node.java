package io.yeshql.internal.outline;

import java.util.List;
import java.util.Locale;

/**
 * A word, a literal, a sign, a placeholder, or all that stands in one pair of brackets.
 *
 * @param text as written; of a group, its opening bracket
 * @param index of its first token, in the {@link io.yeshql.internal.lex.Code} that it was made from
 * @param start the offset of its first character
 * @param end the offset after its last character
 */
public record Node(Form form, String text, int index, int start, int end, List<Node> children) {
    /** What a node is. */
    public enum Form {
        WORD,
        QUOTED_NAME,
        STRING,
        NUMBER,
        SIGN,
        PLACEHOLDER,
        GROUP
    }

    /** Whether this is the keyword or sign, in any case. */
    public boolean is(String word) {
        return (form == Form.WORD || form == Form.SIGN) && text.equalsIgnoreCase(word);
    }

    /** Whether this is one of these keywords or signs, in any case. */
    public boolean is(String... words) {
        for (String word : words) {
            if (is(word)) {
                return true;
            }
        }
        return false;
    }

    public boolean isName() {
        return form == Form.WORD || form == Form.QUOTED_NAME;
    }

    public boolean isPlaceholder() {
        return form == Form.PLACEHOLDER;
    }

    public boolean isParenthesised() {
        return form == Form.GROUP && text.equals("(");
    }

    /** Its text, without the quotes of a quoted name. */
    public String name() {
        if (form != Form.QUOTED_NAME) {
            return text;
        }
        String quote = text.substring(text.length() - 1);
        return text.substring(1, text.length() - 1).replace(quote + quote, quote);
    }

    /** A keyword in upper case, or a sign; nothing for any other node. */
    public String word() {
        return form == Form.WORD || form == Form.SIGN ? text.toUpperCase(Locale.ROOT) : "";
    }
}
