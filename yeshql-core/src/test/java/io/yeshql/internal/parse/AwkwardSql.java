package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import java.util.List;
import java.util.Random;

/** Writes statements whose result is known, with comments and strings full of what misleads a scanner. */
final class AwkwardSql {

    private static final List<String> SCRAPS =
            List.of("?", ":a", "'", "\"", "`", "\\", "/", "*", "-", "--", "#", "//", "$$", "$q$", ";", "{", "[", " ");

    /** Its parameters are, in order, 12, 5, 1 and {@code x}. */
    record Case(String sql, String gives) {}

    private final Dialect dialect;
    private final Random random;

    AwkwardSql(Dialect dialect, Random random) {
        this.dialect = dialect;
        this.random = random;
    }

    Case next() {
        String value = scraps();
        StringBuilder sql = new StringBuilder("SELECT ");
        for (String code : List.of("CASE WHEN 1", "*", ":a", "*", ":b", "/", ":c", "-", "60 = 0 THEN CONCAT(")) {
            sql.append(code).append(comment());
        }
        sql.append(string(value)).append(comment()).append(",:d) END;").append(comment());
        return new Case(sql.toString(), value + "x");
    }

    private String comment() {
        String text = scraps();
        String inBlock = text.replace("*/", "* /").replace("/*", "/ *");
        boolean nests = dialect == Dialect.POSTGRESQL || dialect == Dialect.H2;
        return switch (random.nextInt(6)) {
            case 0 -> " -- ~" + text + "\n";
            case 1 ->
                (dialect == Dialect.MARIADB || dialect == Dialect.MYSQL
                                ? "#~"
                                : dialect == Dialect.H2 ? " //~" : " --~")
                        + text + "\n";
            case 2 -> " /*" + inBlock + "~*/";
            case 3 ->
                nests ? " /*~/*" + inBlock + "~*/" + inBlock + "~*/" : " /*~/*" + inBlock.replace("/", "") + "**/";
            default -> "";
        };
    }

    private String string(String value) {
        boolean other = random.nextBoolean();
        if (dialect == Dialect.MARIADB || dialect == Dialect.MYSQL) {
            return "'" + escaped(value) + "'";
        }
        if (dialect == Dialect.POSTGRESQL && other) {
            int half = value.length() / 2;
            return "E'" + escaped(value.substring(0, half)) + (random.nextBoolean() ? "'\n'" : "")
                    + escaped(value.substring(half)) + "'";
        }
        if (dialect == Dialect.POSTGRESQL && random.nextBoolean()) {
            return "$tag$" + value + "$tag$";
        }
        return "'" + value.replace("'", "''") + "'";
    }

    private String escaped(String value) {
        StringBuilder out = new StringBuilder();
        for (char c : value.toCharArray()) {
            out.append(c == '\\' || (c == '\'' && random.nextBoolean()) ? "\\" : c == '\'' ? "'" : "")
                    .append(c);
        }
        return out.toString();
    }

    private String scraps() {
        StringBuilder out = new StringBuilder();
        for (int i = random.nextInt(6); i > 0; i--) {
            out.append(SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        return out.toString();
    }
}
