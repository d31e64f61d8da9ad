package io.yeshql.internal.definition;

import io.yeshql.internal.text.Location;
import java.util.List;

/**
 * {@code @column}: the type that a build gives a column in place of the one that it would infer.
 *
 * <p>A build puts the type into the components and parameters that it infers, and reports a declaration whose column
 * does not exist. The run time needs no more: the generated Java says it all, {@code Json} included.
 *
 * @param table without quotes: {@code [owners]} or {@code [public, owners]} for one of {@link FileDefinition#columns()};
 *     empty for an output column, one of {@link Query#columns()}
 * @param column without quotes
 * @param type for an output column it has the last word on null; for a table's column {@code T?} makes it nullable,
 *     and {@code T} leaves that to inference
 */
public record ColumnType(List<String> table, String column, Type type, Location at) {

    /** Whether it is about this column of this table. Case does not count, nor the schema where either has none. */
    public boolean isFor(String schema, String tableName, String columnName) {
        int size = table.size();
        return size > 0
                && column.equalsIgnoreCase(columnName)
                && table.get(size - 1).equalsIgnoreCase(tableName)
                && (size == 1 || schema.isEmpty() || table.get(size - 2).equalsIgnoreCase(schema));
    }

    /** Whether it is about the output column or the component of this name, in any style. */
    public boolean isFor(String label) {
        return table.isEmpty() && Names.key(column).equals(Names.key(label));
    }

    /** As {@code owners.id}. */
    public String spelling() {
        return table.isEmpty() ? column : String.join(".", table) + "." + column;
    }
}
