package io.yeshql.benchmarks.bulk;

import java.sql.SQLException;
import java.util.List;

/** Inserts the rows in one transaction. */
@FunctionalInterface
interface Loading {

    void insert(List<Sale> sales) throws SQLException;
}
