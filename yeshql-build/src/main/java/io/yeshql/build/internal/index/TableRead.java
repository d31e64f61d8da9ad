package io.yeshql.build.internal.index;

/**
 * One place where a statement reads a base table, also within a view.
 *
 * @param ordinal counts the reads of a statement
 */
record TableRead(int ordinal, StoredTable table, Block block) {}
