package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.spring.internal.value.Getter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads {@code money}, whose text follows lc_monetary: {@code -$1,234.50}, {@code 1.234,50 €}, {@code (¥1,235)}. */
final class Amounts implements Getter {
    /** Three digits after the last mark can be a fraction or a group. By the text's shape, how many are a fraction. */
    private final Map<String, Integer> scales = new ConcurrentHashMap<>();

    @Override
    public @Nullable Object get(ResultSet row, int column) throws SQLException {
        String text = row.getString(column);
        if (text == null) {
            return null;
        }
        StringBuilder digits = new StringBuilder();
        int end = 0;
        int last = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                digits.append(text.charAt(i));
                last = end == i ? last + 1 : 1;
                end = i + 1;
            }
        }
        int scale = last == digits.length()
                ? 0
                : last < 3
                        ? last
                        : scale(
                                text.substring(0, text.indexOf(digits.charAt(0)))
                                        + text.charAt(end - last - 1)
                                        + last
                                        + text.substring(end),
                                row);
        BigDecimal amount = new BigDecimal(new BigInteger(digits.toString()), scale);
        return text.chars().anyMatch(sign -> sign == '-' || sign == '(' || sign == '\u2212') ? amount.negate() : amount;
    }

    private int scale(String shape, ResultSet row) throws SQLException {
        Integer known = scales.get(shape);
        if (known == null) {
            try (Statement statement = row.getStatement().getConnection().createStatement();
                    ResultSet answer = statement.executeQuery("SELECT scale(1::money::numeric)")) {
                answer.next();
                known = answer.getInt(1);
            }
            scales.put(shape, known);
        }
        return known;
    }
}
