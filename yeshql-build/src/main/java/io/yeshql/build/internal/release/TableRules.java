package io.yeshql.build.internal.release;

import java.util.Set;

/**
 * How to ask one database what its tables demand. Each query takes a schema, which is empty for the current one, and a
 * table's name. An empty query is not sent.
 *
 * @param columns gives, in their order, each column's name, whether it takes NULL, whether an INSERT may leave it out
 *     all the same, and its type as it was declared; nothing for a view
 * @param checks gives SQL in which each {@code CHECK} is followed by its condition
 * @param triggers gives the code of each trigger that can change a row before it is inserted; NULL where it is no SQL
 * @param strictFunctions those, beyond the standard's, that give NULL for any NULL argument
 */
public record TableRules(String columns, String checks, String triggers, Set<String> strictFunctions) {

    public static final TableRules UNKNOWN = new TableRules("", "", "", Set.of());
}
