package io.yeshql.internal.describe;

import java.util.List;

/** The columns of a statement's result. */
public sealed interface Columns {

    /** At least one. */
    record Known(List<DescribedColumn> columns) implements Columns {}

    /** The statement gives no rows. */
    record None() implements Columns {}

    /** The statement may give rows, but the driver does not describe them. */
    record Unknown() implements Columns {}
}
