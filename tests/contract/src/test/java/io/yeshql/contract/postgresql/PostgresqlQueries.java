package io.yeshql.contract.postgresql;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryScan;
import java.util.List;
import java.util.stream.Stream;

/** What only PostgreSQL takes. */
@QueryFile
public interface PostgresqlQueries {

    /** Adds this package to an application. */
    @QueryScan
    class Scan {}

    @InlineQuery("""
            -- :: One Integer
            CALL double_it(:n)
            """)
    int doubled(int n);

    @InlineQuery("SELECT id FROM samples WHERE cover ? :key AND cover @? '$.size[*] ? (@ > 1)' AND $$:x?$$ <> ''")
    List<Long> coversWith(String key);

    @InlineQuery("SELECT current_query() WHERE 1 = 1\n AND :title <> '' -- @if :title\n")
    String asSent(String title);

    @InlineQuery("SELECT 1 / (n - :at) FROM (SELECT generate_series(1, 10000) AS n) AS numbers")
    Stream<Integer> failingAt(int at);

    @InlineQuery("SELECT pg_sleep(:seconds)")
    void sleep(double seconds);

    @InlineQuery("SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = :type")
    int waitingFor(String type);

    @InlineQuery("""
            SELECT count(*) FROM pg_stat_activity
            WHERE datname = current_database() AND state LIKE 'idle in transaction%'
            """)
    int openTransactions();

    @InlineQuery("SELECT pg_is_in_recovery()")
    boolean isReplica();
}
