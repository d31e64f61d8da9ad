package io.yeshql.spring.internal.dialect.postgresql;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quoting that the texts of an array, a composite and an hstore share. */
final class NestedText {
    private NestedText() {}

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /**
     * The items of a text as the server prints it, without its outer brackets.
     *
     * @param separators the characters between items
     * @param padding the characters that mean nothing outside quotes
     * @param nothing how a NULL is printed, where it has no quotes
     */
    static List<@Nullable String> items(String text, String separators, String padding, String nothing) {
        List<@Nullable String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        boolean inQuotes = false;
        boolean hadQuotes = false;
        int at = 0;
        while (at <= text.length()) {
            char c = at < text.length() ? text.charAt(at) : separators.charAt(0);
            at++;
            if (inQuotes && at < text.length() && (c == '\\' || (c == '"' && text.charAt(at) == '"'))) {
                item.append(text.charAt(at++));
            } else if (c == '"') {
                inQuotes = !inQuotes;
                hadQuotes = true;
            } else if (inQuotes || separators.indexOf(c) < 0) {
                item.append(inQuotes || padding.indexOf(c) < 0 ? String.valueOf(c) : "");
            } else {
                items.add(!hadQuotes && nothing.contentEquals(item) ? null : item.toString());
                item.setLength(0);
                hadQuotes = false;
            }
        }
        return items;
    }
}
