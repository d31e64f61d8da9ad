package io.yeshql.internal.definition;

import java.util.Locale;

/** How names in SQL relate to names in Java. */
public final class Names {

    private Names() {}

    /** {@code get_user}, {@code get-user}, {@code GET_USER} and {@code GetUser} all give {@code getUser}. */
    public static String camelCase(String name) {
        if (isPlain(name, true)) {
            return name;
        }
        StringBuilder out = new StringBuilder();
        int start = 0;
        for (int i = 0; i <= name.length(); ) {
            int character = i < name.length() ? name.codePointAt(i) : ' ';
            int next = i + Character.charCount(character);
            if (!isWordCharacter(character)) {
                String word = name.substring(start, i);
                word = word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
                out.append(withFirst(word, !out.isEmpty()));
                start = next;
            }
            i = next;
        }
        return out.toString();
    }

    /** {@code order-items} gives {@code OrderItems}. */
    public static String pascalCase(String name) {
        return withFirst(camelCase(name), true);
    }

    /** What a column's label and a component's name must share: their letters and digits, in any case. */
    public static String key(String name) {
        if (isPlain(name, false)) {
            return name;
        }
        StringBuilder out = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); ) {
            int character = name.codePointAt(i);
            if (isWordCharacter(character)) {
                out.appendCodePoint(Character.toLowerCase(Character.toUpperCase(character)));
            }
            i += Character.charCount(character);
        }
        return out.toString();
    }

    /** ASCII letters and digits, with no capital first: most names, which start-up should not spend time on. */
    private static boolean isPlain(String name, boolean capitals) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!((c >= 'a' && c <= 'z')
                    || (c >= '0' && c <= '9')
                    || (capitals && i > 0 && c >= 'A' && c <= 'Z' && name.charAt(0) >= 'a'))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWordCharacter(int character) {
        int type = Character.getType(character);
        return Character.isLetterOrDigit(character)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private static String withFirst(String word, boolean upper) {
        if (word.isEmpty()) {
            return word;
        }
        int first = word.codePointAt(0);
        return Character.toString(upper ? Character.toUpperCase(first) : Character.toLowerCase(first))
                .concat(word.substring(Character.charCount(first)));
    }
}
