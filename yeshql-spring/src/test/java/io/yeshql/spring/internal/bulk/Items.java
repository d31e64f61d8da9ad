package io.yeshql.spring.internal.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** An insert of an id and a text, however the statement uses them. */
interface Items {

    record Item(long id, @Nullable String name) {}

    int add(long id, @Nullable String name);

    long addBulk(Iterable<Item> items);

    static Bound<Items> on(DataSource database, String sql) {
        return Bound.of(
                database, Items.class, "-- name:add\n-- @bulk\n-- :id :: Long\n-- :name :: Maybe String\n" + sql);
    }

    static List<Item> upTo(int last) {
        return IntStream.rangeClosed(1, last)
                .mapToObj(n -> new Item(n, "n" + n))
                .toList();
    }

    /** Checks that a bulk counts and stores what single calls do, in the table t. */
    static Route.Way sameAsSingly(DataSource database, String sql, List<Item> items) {
        Bound<Items> bound = on(database, sql);
        long changed = new TransactionTemplate(new JdbcTransactionManager(database))
                .execute(status -> items.stream()
                        .mapToLong(item -> bound.queries().add(item.id(), item.name()))
                        .sum());
        List<List<String>> singly = Bound.table(database, "1, 2");
        new JdbcTemplate(database).update("DELETE FROM t");

        assertThat(bound.queries().addBulk(items)).isEqualTo(changed);
        assertThat(Bound.table(database, "1, 2")).isNotEmpty().isEqualTo(singly);
        new JdbcTemplate(database).update("DELETE FROM t");
        return bound.way();
    }
}
