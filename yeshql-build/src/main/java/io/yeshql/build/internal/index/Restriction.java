package io.yeshql.build.internal.index;

import java.util.List;

/**
 * One of the conditions that AND joins in a WHERE or an ON.
 *
 * @param block whose rows it restricts
 * @param strict whether it drops the rows that an outer join pads with NULL
 * @param optional whether an argument can switch it off, as in {@code ? IS NULL OR a = ?}
 */
record Restriction(Block block, List<Filter> filters, boolean strict, boolean optional) {}
