package io.yeshql.build.internal.infer;

import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.TableUse;

/**
 * A column of a table or a view, without quotes and in any case.
 *
 * @param schema nothing where the statement names none
 */
public record TableColumn(String schema, String table, String column) {

    public static TableColumn of(TableUse use, String column) {
        return new TableColumn(Nodes.qualifier(use.path()).name(), use.name(), column);
    }

    /** As {@code books.title}. */
    public String spelling() {
        return table + "." + column;
    }

    /** A schema counts only where both name one. */
    public boolean isSame(TableColumn other) {
        return spelling().equalsIgnoreCase(other.spelling())
                && (schema.isEmpty() || other.schema.isEmpty() || schema.equalsIgnoreCase(other.schema));
    }
}
