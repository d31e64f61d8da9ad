package io.yeshql.build.internal.dialect.h2;

import io.yeshql.build.internal.infer.Functions;
import io.yeshql.build.internal.infer.Typing;
import io.yeshql.internal.definition.Scalar;
import java.util.Optional;
import java.util.UUID;

/** H2 tells the type of a parameter that is compared with a column or stored in one, and of no other. */
public final class H2Typing implements Typing {

    private static final Functions FUNCTIONS = Functions.COMMON.and("""
            DATEADD TIMESTAMPADD (unknown, long, moment) moment
            DATEDIFF TIMESTAMPDIFF (unknown, moment) long
            DATE_TRUNC (unknown, moment) moment
            FORMATDATETIME TO_CHAR (timestamp, text) text
            PARSEDATETIME (text) unknown
            BITAND BITOR BITXOR (number) number
            HASH (text, any, int) bytes
            """);

    @Override
    public Functions functions() {
        return FUNCTIONS;
    }

    @Override
    public Optional<String> standIn(Scalar scalar) {
        String type = switch (scalar) {
            case STRING, CHARACTER -> "VARCHAR";
            case SHORT -> "SMALLINT";
            case INTEGER -> "INTEGER";
            case LONG -> "BIGINT";
            case BIG_INTEGER, BIG_DECIMAL -> "NUMERIC(60, 20)";
            case FLOAT -> "REAL";
            case DOUBLE -> "DOUBLE PRECISION";
            case BOOLEAN -> "BOOLEAN";
            case BYTES -> "VARBINARY";
            case UUID -> "UUID";
            case LOCAL_DATE -> "DATE";
            case LOCAL_TIME -> "TIME";
            case OFFSET_TIME -> "TIME WITH TIME ZONE";
            case LOCAL_DATE_TIME -> "TIMESTAMP";
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> "TIMESTAMP WITH TIME ZONE";
            case DURATION -> "INTERVAL SECOND";
        };
        return Optional.of("CAST(? AS " + type + ")");
    }
}
