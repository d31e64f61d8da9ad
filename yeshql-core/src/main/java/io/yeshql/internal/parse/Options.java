package io.yeshql.internal.parse;

import io.yeshql.internal.definition.ColumnType;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Location;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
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

    /** The name of a query file, given as {@code billing.model} or {@code billing/model.sql}; or nothing. */
    static String fileName(Cursor cursor) {
        String written = cursor.word("-./");
        boolean extension = written.toLowerCase(Locale.ROOT).endsWith(".sql");
        String name = written.substring(0, written.length() - (extension ? ".sql".length() : 0))
                .replace('/', '.');
        return ("." + name + ".").contains("..") ? "" : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** What follows {@code @column}. */
    static ColumnType column(Cursor cursor, TypeScope scope) {
        Location at = cursor.location();
        List<String> path = cursor.sqlPath().stream()
                .map(name ->
                        name.startsWith("\"") || name.startsWith("`") ? name.substring(1, name.length() - 1) : name)
                .toList();
        cursor.take("::");
        Type type = new TypeReader(cursor, scope).value();
        cursor.expectEnd();
        return new ColumnType(path.subList(0, path.size() - 1), path.get(path.size() - 1), type, at);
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
