package io.yeshql.contract.unfilled;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryScan;
import java.util.List;

/** Rows that their statements cannot fill, which start-up has to refuse. */
@QueryFile
public interface UnfilledQueries {
    @InlineQuery("SELECT id, name FROM authors")
    List<Nameless> nameless();

    @InlineQuery("SELECT a.*, b.*, c.* FROM authors a, authors b, authors c")
    List<Pair> twoOfThree();

    /** Has a name that nothing sets. */
    final class Nameless {
        final long id;
        String name = "";

        Nameless(long id) {
            this.id = id;
        }
    }

    record Named(long id, String name) {}

    record Pair(Named first, Named second) {}

    @QueryScan
    final class Scan {}
}
