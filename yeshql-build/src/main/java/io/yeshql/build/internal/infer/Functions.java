package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.outline.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What functions take and give, as a table with a line for each group of them: {@code LEFT RIGHT (text, int) text}. The
 * last argument's sort holds for any further ones. A later line takes the place of an earlier one.
 */
public final class Functions {

    /** The functions that mean the same wherever they exist. */
    public static final Functions COMMON = new Functions(Map.of()).and("""
            LOWER UPPER LCASE UCASE TRIM LTRIM RTRIM REPLACE TRANSLATE REVERSE SOUNDEX INITCAP (text) text
            LENGTH CHAR_LENGTH CHARACTER_LENGTH ASCII INSTR POSITION (text) long
            OCTET_LENGTH BIT_LENGTH (any) long
            LOCATE (text, text, int) long
            SUBSTR SUBSTRING MID LEFT RIGHT REPEAT (text, int) text
            LPAD RPAD (text, int, text) text
            SPACE CHAR CHR (int) text
            CONCAT HEX QUOTE (any) text
            CONCAT_WS (text, any) text
            GROUP_CONCAT STRING_AGG LISTAGG (any, text) text
            REGEXP_LIKE (text) boolean
            REGEXP_REPLACE (text, text, text, unknown) text
            REGEXP_SUBSTR REGEXP_INSTR (text, text, unknown) unknown
            ABS CEIL CEILING FLOOR SUM (number) number
            ROUND TRUNC TRUNCATE (number, int) number
            MOD (number) number
            SIGN (double) long
            AVG (number) double
            POWER POW SQRT EXP LN LOG LOG2 LOG10 PI RADIANS DEGREES (double) double
            SIN COS TAN COT ASIN ACOS ATAN ATAN2 SINH COSH TANH ASINH ACOSH ATANH (double) double
            MIN MAX COALESCE IFNULL NVL GREATEST LEAST FIRST_VALUE LAST_VALUE ANY_VALUE (same) same
            NULLIF (same, unknown) same
            IF IIF (boolean, same) same
            LAG LEAD NTH_VALUE (same, int, same) same
            COUNT ROW_NUMBER RANK DENSE_RANK (unknown) long
            NTILE (int) long
            PERCENT_RANK CUME_DIST (unknown) double
            EXISTS (unknown) boolean
            DATE (date) date
            YEAR MONTH DAY QUARTER WEEK DAYOFMONTH DAYOFWEEK DAYOFYEAR (date, int) long
            HOUR MINUTE SECOND (timestamp) long
            """);

    /** What an argument or a result is. */
    enum Sort {
        TEXT(Scalar.STRING, true),
        INT(Scalar.INTEGER, true),
        LONG(Scalar.LONG, true),
        BOOLEAN(Scalar.BOOLEAN, true),
        BYTES(Scalar.BYTES, true),
        DOUBLE(Scalar.DOUBLE, false),
        UUID(Scalar.UUID, false),
        DATE(Scalar.LOCAL_DATE, false),
        TIME(Scalar.LOCAL_TIME, false),
        TIMESTAMP(Scalar.LOCAL_DATE_TIME, false),
        /** Any value, which is most often text. */
        ANY(Scalar.STRING, false),
        /** The arguments of this sort and the result have one type. */
        SAME(null, false),
        /** The same, and it is a number. */
        NUMBER(Scalar.BIG_DECIMAL, false),
        /** The same, and it is a date or a timestamp. */
        MOMENT(Scalar.LOCAL_DATE_TIME, false),
        UNKNOWN(null, false);

        final @Nullable Scalar usual;

        /** Whether an argument's other uses have to agree with it. */
        final boolean firm;

        Sort(@Nullable Scalar usual, boolean firm) {
            this.usual = usual;
            this.firm = firm;
        }

        boolean isShared() {
            return this == SAME || this == NUMBER || this == MOMENT;
        }
    }

    /** One line. */
    record Usage(List<Sort> arguments, Sort result) {

        Sort argument(int position) {
            return arguments.get(Math.min(position, arguments.size() - 1));
        }
    }

    private final Map<String, Usage> byName;

    private Functions(Map<String, Usage> byName) {
        this.byName = byName;
    }

    /** With the lines of a further table. A name may be followed by a literal argument that changes its meaning. */
    public Functions and(String table) {
        Map<String, Usage> all = new HashMap<>(byName);
        for (String line : table.lines().toList()) {
            String[] parts = line.split("[()]", -1);
            Usage usage = new Usage(
                    Stream.of(parts[1].split(",", -1)).map(Functions::sort).toList(), sort(parts[2]));
            Stream.of(parts[0].strip().split(" ", -1)).forEach(name -> all.put(name, usage));
        }
        return new Functions(all);
    }

    private static Sort sort(String word) {
        return Sort.valueOf(word.strip().toUpperCase(Locale.ROOT));
    }

    Optional<Usage> of(Expression call) {
        return Stream.concat(
                        call.operands().stream()
                                .filter(operand -> operand.is(Expression.Form.LITERAL))
                                .map(literal -> call.name() + literal.toString().toLowerCase(Locale.ROOT)),
                        Stream.of(call.name()))
                .map(byName::get)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
