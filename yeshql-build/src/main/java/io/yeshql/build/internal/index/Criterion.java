package io.yeshql.build.internal.index;

import io.yeshql.internal.column.DatabaseType;
import org.jspecify.annotations.Nullable;

/**
 * One condition on one table, in a form that a planner can be asked about.
 *
 * @param subject the SQL of a column, or of an expression over the table's columns
 * @param column the type of the subject, if it is nothing but a column
 * @param value a literal, or {@link #ANY_VALUE}
 */
public record Criterion(Test test, String subject, @Nullable DatabaseType column, String operator, String value) {

    /** Stands for whatever a parameter or another table gives. */
    public static final String ANY_VALUE = "?";

    /** What is asked of the subject. Those that narrow a search the most come first. */
    public enum Test {
        EQUAL,
        RANGE,
        /** A pattern that may start with text. */
        PREFIX,
        /** An operator on arrays, documents or ranges. */
        CONTAINS,
        /** A pattern that starts with a wildcard. */
        INFIX,
        /** Any other condition over the table's columns and literals, as a partial index may have. It is all subject. */
        FACT
    }

    static Criterion fact(String sql) {
        return new Criterion(Test.FACT, sql, null, "", "");
    }

    /** With other SQL for its value. */
    public String sql(String shown) {
        return test == Test.FACT ? "(" + subject + ")" : operand() + " " + operator + " " + shown;
    }

    /** The subject as it stands beside an operator, or among the keys of an index. */
    public String operand() {
        return column == null ? "(" + subject + ")" : subject;
    }

    /** Whether an ordinary index on its subject serves it. */
    public boolean isOrdered() {
        return test == Test.EQUAL || test == Test.RANGE;
    }
}
