package io.yeshql.internal.parse;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Location;
import java.time.Duration;
import java.util.Locale;

/** Reads the arguments of the directives that set one option. */
final class Options {

    private Options() {}

    static Dialect dialect(Cursor cursor) {
        int start = cursor.offset();
        String written = cursor.word("");
        Dialect dialect = Dialect.withId(written).orElse(null);
        if (dialect == null) {
            throw new Mistake(start, Dialect.unknown(written));
        }
        cursor.expectEnd();
        return dialect;
    }

    static FileDefinition.Template template(Cursor cursor) {
        Location at = cursor.location();
        String bean = cursor.word("-.$#/");
        if (bean.isEmpty()) {
            throw cursor.expected("the name of a bean, as in '@template reportingJdbc'");
        }
        cursor.expectEnd();
        return new FileDefinition.Template(bean, at);
    }

    static Duration timeout(Cursor cursor) {
        int start = cursor.offset();
        String written = cursor.word(".").toLowerCase(Locale.ROOT);
        int digits = 0;
        while (digits < written.length() && written.charAt(digits) >= '0' && written.charAt(digits) <= '9') {
            digits++;
        }
        String unit = digits < written.length() ? written.substring(digits) : cursor.name();
        long millis = switch (unit) {
            case "ms" -> 1;
            case "s" -> 1_000;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 0;
        };
        millis *= digits == 0 || digits > 9 ? 0 : Long.parseLong(written.substring(0, digits));
        // Drivers keep the time-out in an int of milliseconds.
        if (millis == 0 || millis > Duration.ofDays(24).toMillis()) {
            throw new Mistake(
                    start,
                    "expected a whole number of ms, s, m or h, above zero and up to 24 days, as in '@timeout 5s'");
        }
        cursor.expectEnd();
        return Duration.ofMillis(millis);
    }
}
