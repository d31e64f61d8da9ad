package io.yeshql.internal.definition;

import io.yeshql.QueryDefinition;
import io.yeshql.internal.text.Location;

/**
 * One argument of a query. An undeclared one has the type {@code String}, or {@code String?} when an {@code @if}
 * tests it, until an interface or the Maven plugin says otherwise; its place is its first use.
 */
public record Parameter(String name, Type headerType, boolean declared, Location at)
        implements QueryDefinition.Parameter {

    @Override
    public String type() {
        return headerType.nonNull().spelling();
    }

    @Override
    public boolean nullable() {
        return headerType.nullable();
    }
}
