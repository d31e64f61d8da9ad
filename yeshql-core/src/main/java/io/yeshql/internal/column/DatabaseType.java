package io.yeshql.internal.column;

/**
 * The type of a column or a parameter.
 *
 * @param jdbcType one of {@link java.sql.Types}
 * @param name the database's own name for it
 */
public record DatabaseType(int jdbcType, String name, int precision, int scale) {}
