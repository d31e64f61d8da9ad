package io.yeshql.internal.column;

/**
 * The type of a column or a parameter.
 *
 * @param jdbcType one of {@link java.sql.Types}
 * @param name the database's own name for it
 */
public record DatabaseType(int jdbcType, String name, int precision, int scale) {
    public static final String SET = "SET";

    /** Whether it holds any number of the members that it lists, with commas between them. */
    public boolean isSet() {
        return name.equals(SET);
    }
}
