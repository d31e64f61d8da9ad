package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.Retrieval;
import io.yeshql.spring.internal.value.TimeText;
import java.sql.ResultSet;
import java.sql.Timestamp;
import java.time.ZoneOffset;
import java.util.UUID;

/** Reading from PostgreSQL through a layer that merges results. It makes java.time values by way of the JVM's zone. */
public final class MiddlewareRetrieval implements Retrieval {

    @Override
    public Getter held(Kind kind, Scalar wanted) {
        Getter text = ResultSet::getString;
        Getter timestamp = ResultSet::getTimestamp;
        return switch (kind) {
            case DATE, TIME, TIME_WITH_ZONE, TIMESTAMP -> text.then(value -> TimeText.parse((String) value));
            case TIMESTAMP_WITH_ZONE ->
                timestamp.then(value -> ((Timestamp) value).toInstant().atOffset(ZoneOffset.UTC));
            case UUID -> text.then(value -> UUID.fromString((String) value));
            default -> Retrieval.super.held(kind, wanted);
        };
    }
}
