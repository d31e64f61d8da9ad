package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.infer.FormArgument;
import io.yeshql.build.internal.infer.Functions;
import io.yeshql.build.internal.infer.Typing;
import io.yeshql.internal.definition.Scalar;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** MariaDB describes no parameter, but every expression. */
public class MariadbTyping implements Typing {

    private static final Functions FUNCTIONS = Functions.COMMON.and("""
            VALUES VALUE (same) same
            SUBSTRING_INDEX (text, text, int) text
            INSERT (text, int, int, text) text
            FIND_IN_SET (any, text) long
            FIELD (same) long
            ELT (int, any) text
            STRCMP (text) long
            FORMAT (number, int, text) text
            MD5 SHA SHA1 CRC32 TO_BASE64 COMPRESS AES_ENCRYPT (any) unknown
            SHA2 (any, int) text
            AES_DECRYPT (bytes, any) bytes
            UNHEX FROM_BASE64 INET_ATON INET6_ATON (text) unknown
            INET_NTOA (long) text
            INET6_NTOA (bytes) text
            UUID_TO_BIN (uuid, boolean) bytes
            BIN_TO_UUID (bytes, boolean) text
            DATE_ADD DATE_SUB ADDDATE SUBDATE (moment, int) moment
            ADDTIME SUBTIME (moment, time) moment
            DATEDIFF (date) long
            TIMEDIFF (moment) unknown
            TIMESTAMPADD (unknown, int, moment) moment
            TIMESTAMPDIFF (unknown, moment) long
            LAST_DAY (date) date
            WEEKDAY WEEKOFYEAR YEARWEEK TO_DAYS (date, int) long
            DAYNAME MONTHNAME (date) text
            TIMESTAMP (timestamp, time) timestamp
            TIME (time) time
            TIME_TO_SEC (time) unknown
            SEC_TO_TIME MAKETIME (int) time
            MAKEDATE FROM_DAYS (int) date
            DATE_FORMAT (timestamp, text) text
            TIME_FORMAT (time, text) text
            STR_TO_DATE (text) unknown
            CONVERT_TZ (moment, text) moment
            FROM_UNIXTIME (long, text) unknown
            UNIX_TIMESTAMP (timestamp) unknown
            RAND LAST_INSERT_ID (long) unknown
            SLEEP (double) long
            GET_LOCK RELEASE_LOCK IS_FREE_LOCK (text, int) long
            JSON_EXTRACT JSON_VALUE JSON_QUERY JSON_UNQUOTE JSON_QUOTE JSON_KEYS JSON_REMOVE JSON_SEARCH (text) unknown
            JSON_CONTAINS JSON_CONTAINS_PATH JSON_OVERLAPS JSON_VALID JSON_LENGTH JSON_TYPE (text) unknown
            JSON_MERGE JSON_MERGE_PATCH JSON_MERGE_PRESERVE JSON_TABLE (text) unknown
            JSON_OBJECT JSON_ARRAY JSON_SET JSON_INSERT JSON_REPLACE JSON_ARRAY_APPEND JSON_ARRAY_INSERT (any) unknown
            POINT (double) bytes
            ST_GEOMFROMTEXT ST_POINTFROMTEXT (text, int) bytes
            """);

    @Override
    public boolean describesParameters() {
        return false;
    }

    /** Its drivers put the values into the text. */
    @Override
    public boolean labelsShowArguments() {
        return true;
    }

    /** Its JSON is text. */
    @Override
    public boolean readsTextAsJson(FormArgument argument) {
        return true;
    }

    @Override
    public Functions functions() {
        return FUNCTIONS;
    }

    /** A cast to an integer is described as no wider than its operand, and {@code BINARY x} only picks a collation. */
    @Override
    public Optional<Scalar> castTo(String type) {
        String name = type.toUpperCase(Locale.ROOT);
        return Stream.of("SIGNED", "UNSIGNED", "INT").anyMatch(name::startsWith)
                ? Optional.of(Scalar.LONG)
                : Optional.of(Scalar.STRING).filter(text -> name.equals("BINARY"));
    }

    /** The type of a number depends on its digits. */
    @Override
    public Optional<String> standIn(Scalar scalar) {
        return Optional.ofNullable(
                switch (scalar) {
                    case STRING, CHARACTER, UUID -> "'a'";
                    case SHORT, INTEGER -> "1000000";
                    case LONG -> "100000000000";
                    case BIG_INTEGER, BIG_DECIMAL -> "1.5";
                    case FLOAT, DOUBLE -> "1e0";
                    case BOOLEAN -> "TRUE";
                    case BYTES -> "CAST('a' AS BINARY)";
                    case LOCAL_DATE -> "DATE '2000-01-01'";
                    case LOCAL_TIME -> "TIME '01:00:00'";
                    case LOCAL_DATE_TIME -> "TIMESTAMP '2000-01-01 00:00:00'";
                    case OFFSET_TIME, INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME, DURATION -> null;
                });
    }
}
