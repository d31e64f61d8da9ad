/**
 * Which queries no index can serve. A whole statement's plan says what is cheapest for empty tables, and so is never
 * asked for. The outline gives the tables that it reads and their filters, and the planner is asked about one table at a
 * time: can an index find these rows? The rows that are found give the keys for the next table, in any order of joins.
 */
@NullMarked
package io.yeshql.build.internal.index;

import org.jspecify.annotations.NullMarked;
