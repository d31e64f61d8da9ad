package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.spring.internal.row.RowReaders;
import org.jspecify.annotations.Nullable;

/**
 * All that the calls of one method share.
 *
 * @param result the header's, or what the method's return type makes of a header that states none
 * @param variants none for a {@code @ddl} script
 * @param rows present when the result has rows
 * @param batch whether the arguments are one element of many, for which RETURNING is left off
 * @param bulk whether the arguments are one element of a bulk insert
 * @param returned the method's return type; unknown where there is no method
 * @param pageable the position of the {@code Pageable} among the arguments, where the result is paged
 */
public record QueryPlan(
        Query query,
        Result result,
        @Nullable Variants variants,
        @Nullable RowReaders rows,
        boolean batch,
        boolean bulk,
        JavaType returned,
        int pageable) {}
