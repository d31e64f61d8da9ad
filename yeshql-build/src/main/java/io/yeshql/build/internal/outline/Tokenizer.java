package io.yeshql.build.internal.outline;

import io.yeshql.build.internal.outline.Token.Kind;
import io.yeshql.internal.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits SQL that a database has accepted, or has printed, into nested tokens. Comments are dropped. */
public final class Tokenizer {

    private static final String STANDARD_STRING = "'(?:[^']++|'')*+'";
    private static final String ESCAPING_STRING = "'(?:[^'\\\\]++|''|\\\\.)*+'";
    private static final String DOUBLE_QUOTED = "\"(?:[^\"]++|\"\")*+\"";
    private static final String BACK_QUOTED = "`(?:[^`]++|``)*+`";
    private static final String LINE_COMMENT = "--[^\\n]*+";

    private static final Pattern POSTGRESQL = pattern(
            LINE_COMMENT,
            "[eE]" + ESCAPING_STRING + "|" + STANDARD_STRING + "|(?<tag>\\$(?:[\\p{L}_][\\p{L}\\d_]*)?\\$).*?\\k<tag>",
            DOUBLE_QUOTED);

    /** What stands in a comment that starts with an exclamation mark is SQL to MariaDB. */
    private static final Pattern MARIADB = pattern(
            "(?:--(?=\\s)|#)[^\\n]*+|/\\*M?!\\d*|/\\*.*?\\*/",
            ESCAPING_STRING + "|" + ESCAPING_STRING.replace('\'', '"'),
            BACK_QUOTED);

    private static final Pattern H2 =
            pattern("(?:--|//)[^\\n]*+", STANDARD_STRING + "|\\$\\$.*?\\$\\$", DOUBLE_QUOTED + "|" + BACK_QUOTED);
    private static final Pattern SQLITE =
            pattern(LINE_COMMENT + "|/\\*.*?\\*/", STANDARD_STRING, DOUBLE_QUOTED + "|" + BACK_QUOTED + "|\\[[^]]*+]");
    private static final Pattern COMMENT_MARK = Pattern.compile("/\\*|\\*/");

    private final String sql;
    private final Matcher matcher;
    private int at;

    private Tokenizer(String sql, Pattern pattern) {
        this.sql = sql;
        this.matcher = pattern.matcher(sql);
    }

    public static List<Token> tokens(String sql, Dialect dialect) {
        Pattern pattern = switch (dialect.id()) {
            case "mariadb", "mysql" -> MARIADB;
            case "h2" -> H2;
            case "sqlite" -> SQLITE;
            default -> POSTGRESQL;
        };
        return new Tokenizer(sql, pattern).untilClosed();
    }

    private static Pattern pattern(String comment, String string, String quotedName) {
        return Pattern.compile(
                "(?<skip>\\s++|" + comment + ")|(?<string>" + string + ")|(?<quoted>" + quotedName + ")"
                        + "|(?<number>\\d++(?:\\.\\d*+)?+(?![\\p{L}_]))|(?<word>[\\w$\\x{80}-\\x{10FFFF}]++)"
                        + "|/\\*|::|\\?\\?|\\|\\||[<>!]=|<>|.",
                Pattern.DOTALL);
    }

    private List<Token> untilClosed() {
        List<Token> tokens = new ArrayList<>();
        while (matcher.find(at)) {
            String text = matcher.group();
            int start = matcher.start();
            at = matcher.end();
            if (text.equals(")") || text.equals("]")) {
                break;
            } else if (text.equals("(") || text.equals("[")) {
                tokens.add(new Token(Kind.GROUP, text, start, untilClosed()));
            } else if (text.equals("/*")) {
                skipNestedComment();
            } else if (matcher.group("quoted") != null) {
                String quote = text.substring(text.length() - 1);
                String name = text.substring(1, text.length() - 1).replace(quote + quote, quote);
                tokens.add(new Token(Kind.QUOTED_NAME, name, start, List.of()));
            } else if (matcher.group("skip") == null) {
                tokens.add(new Token(kind(), text, start, List.of()));
            }
        }
        return tokens;
    }

    private Kind kind() {
        if (matcher.group("string") != null) {
            return Kind.STRING;
        }
        if (matcher.group("number") != null) {
            return Kind.NUMBER;
        }
        return matcher.group("word") != null ? Kind.WORD : Kind.SIGN;
    }

    private void skipNestedComment() {
        Matcher mark = COMMENT_MARK.matcher(sql);
        for (int depth = 1; depth > 0 && mark.find(at); at = mark.end()) {
            depth += mark.group().equals("/*") ? 1 : -1;
        }
    }
}
