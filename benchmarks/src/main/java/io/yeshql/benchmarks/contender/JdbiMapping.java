package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Book;
import io.yeshql.benchmarks.shop.Table;
import java.util.ArrayList;
import java.util.Map;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.result.LinkedHashMapRowReducer;
import org.jdbi.v3.core.result.RowView;
import org.jdbi.v3.core.statement.SqlStatements;

/** What both of Jdbi's styles share. */
public final class JdbiMapping {

    private JdbiMapping() {}

    /** Mappers are registered once, here, and not for each call. */
    static Jdbi create(DataSource pool) {
        Jdbi jdbi = Jdbi.create(pool).registerRowMapper(ConstructorMapper.factory(Book.class, "books"));
        for (Table table : Table.values()) {
            jdbi.registerRowMapper(ConstructorMapper.factory(table.rowType()));
        }
        jdbi.getConfig(SqlStatements.class).setUnusedBindingAllowed(true);
        return jdbi;
    }

    /** Folds the join. */
    public static final class AuthorReducer implements LinkedHashMapRowReducer<Long, Author> {

        @Override
        public void accumulate(Map<Long, Author> authors, RowView row) {
            Author author = authors.computeIfAbsent(
                    row.getColumn(1, Long.class),
                    id -> new Author(
                            id, row.getColumn(2, String.class), row.getColumn(3, Integer.class), new ArrayList<>()));
            if (row.getColumn(4, Long.class) != null) {
                author.books().add(row.getRow(Book.class));
            }
        }
    }
}
