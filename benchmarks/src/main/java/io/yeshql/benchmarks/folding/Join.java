package io.yeshql.benchmarks.folding;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/**
 * The rows of a join, stored ready in H2: ten for each parent, from five books and two awards. H2 hands back its last
 * result while nothing has changed, so what is timed is reading and folding.
 */
final class Join implements AutoCloseable {

    record Child(long id, String name) {}

    record Flat(long id, String name, long booksId, String booksName) {}

    record WithOneList(long id, String name, List<Child> books) {}

    record WithTwoLists(long id, String name, List<Child> books, List<Child> awards) {}

    @QueryFile
    interface Folds {
        @InlineQuery("SELECT * FROM joined ORDER BY MOD(n * 7919, 1000003)")
        List<Flat> flat();

        @InlineQuery("SELECT * FROM joined ORDER BY n")
        List<WithOneList> ordered();

        @InlineQuery("SELECT * FROM joined ORDER BY MOD(n * 7919, 1000003)")
        List<WithOneList> scattered();

        @InlineQuery("SELECT * FROM joined ORDER BY MOD(n * 7919, 1000003)")
        List<WithTwoLists> siblings();
    }

    enum Shape {
        FLAT("not folded, rows scattered"),
        ORDERED("one list, rows in order"),
        SCATTERED("one list, rows scattered"),
        SIBLINGS("two sibling lists, rows scattered");

        final String title;

        Shape(String title) {
            this.title = title;
        }
    }

    private final Scratch database = TestDatabase.H2.create();
    private final Folds folds;
    private final int rows;

    Join(int rows) {
        this.rows = rows;
        // The last result is kept by a connection.
        database.pool().setMaximumPoolSize(1);
        database.execute(
                "SET MAX_MEMORY_ROWS " + 2 * rows,
                "CREATE TABLE joined AS SELECT n, n / 10 AS id, 'Author ' || (n / 10) AS name,"
                        + " n / 2 AS books_id, 'Book ' || (n / 2) AS books_name,"
                        + " MOD(n, 2) AS awards_id, 'Award ' || MOD(n, 2) AS awards_name"
                        + " FROM generate_series(0, " + (rows - 1) + ") AS s(n)");
        folds = new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Folds.class);
    }

    /** Over about as many rows for every size, after one call that fills H2's cache. */
    double nanosPerRow(Shape shape) {
        fold(shape);
        int calls = Math.max(1, 100_000 / rows);
        long start = System.nanoTime();
        for (int i = 0; i < calls; i++) {
            fold(shape);
        }
        return (double) (System.nanoTime() - start) / calls / rows;
    }

    private void fold(Shape shape) {
        boolean right;
        if (shape == Shape.FLAT) {
            right = folds.flat().size() == rows;
        } else if (shape == Shape.SIBLINGS) {
            List<WithTwoLists> parents = folds.siblings();
            right = parents.size() == rows / 10
                    && parents.get(0).books().size() == 5
                    && parents.get(0).awards().size() == 2;
        } else {
            List<WithOneList> parents = shape == Shape.ORDERED ? folds.ordered() : folds.scattered();
            right = parents.size() == rows / 10 && parents.get(0).books().size() == 10;
        }
        if (!right) {
            throw new IllegalStateException(rows + " rows were folded wrongly: " + shape.title);
        }
    }

    @Override
    public void close() {
        database.close();
    }
}
