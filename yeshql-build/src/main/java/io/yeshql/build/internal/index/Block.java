package io.yeshql.build.internal.index;

import org.jspecify.annotations.Nullable;

/** Tables that a planner may join in any order. Rows found around a block give it keys, but not the other way. */
final class Block {

    /** How it hangs on the block around it. */
    enum Link {
        /** The optional side of an outer join, until a filter outside demands its rows. */
        OUTER_JOIN,
        /** A sub-query that is run again for each row. */
        PER_ROW,
        APART
    }

    final @Nullable Block around;
    final Link link;

    Block(@Nullable Block around, Link link) {
        this.around = around;
        this.link = link;
    }
}
