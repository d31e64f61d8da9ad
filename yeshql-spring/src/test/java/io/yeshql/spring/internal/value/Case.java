package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/** One line of a table of cases, for one driver. */
record Case(Driver driver, int line, List<String> cells) {

    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    static List<Case> in(String file) throws IOException {
        List<String> lines = new ClassPathResource("values/" + file)
                .getContentAsString(StandardCharsets.UTF_8)
                .lines()
                .toList();
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells =
                    Stream.of(lines.get(i).split("\\|", -1)).map(String::strip).toList();
            for (Driver driver : Driver.values()) {
                if (!cells.get(0).startsWith("#") && driver.isAmong(cells.get(0))) {
                    cases.add(new Case(driver, i + 1, cells));
                }
            }
        }
        return cases;
    }

    String text(int cell) {
        return ESCAPE.matcher(cells.get(cell))
                .replaceAll(match -> Character.toString(Integer.parseInt(match.group(1), 16)));
    }

    Scalar scalar(int cell) {
        return Stream.of(Scalar.values())
                .filter(scalar -> scalar.spelling().equals(text(cell)))
                .findFirst()
                .orElseThrow();
    }

    Object value(Scalar scalar, int cell) {
        return parse(scalar, text(cell));
    }

    static Object parse(Scalar scalar, String text) {
        return switch (scalar) {
            case STRING -> text;
            case CHARACTER -> text.charAt(0);
            case SHORT -> Short.valueOf(text);
            case INTEGER -> Integer.valueOf(text);
            case LONG -> Long.valueOf(text);
            case BIG_INTEGER -> new BigInteger(text);
            case BIG_DECIMAL -> new BigDecimal(text);
            case DOUBLE -> Double.valueOf(text);
            case FLOAT -> Float.valueOf(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case BYTES -> HexFormat.of().parseHex(text);
            case UUID -> UUID.fromString(text);
            case LOCAL_DATE -> LocalDate.parse(text);
            case LOCAL_TIME -> LocalTime.parse(text);
            case LOCAL_DATE_TIME -> LocalDateTime.parse(text);
            case OFFSET_TIME -> OffsetTime.parse(text);
            case OFFSET_DATE_TIME -> OffsetDateTime.parse(text);
            case ZONED_DATE_TIME -> ZonedDateTime.parse(text);
            case INSTANT -> Instant.parse(text);
            case DURATION -> Duration.parse(text);
        };
    }

    @Override
    public String toString() {
        return driver + ", line " + line + ": " + String.join(" | ", cells.subList(1, cells.size()));
    }
}
