package io.yeshql.internal.column;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Why the columns of a result do not fill a row. A path leads from the row to a member: {@code Book.author.name}. */
public sealed interface Mismatch {
    String message();

    /** A member of the record {@code owner} for which no column is called {@code label}. */
    record Missing(String path, String owner, String member, String label, List<Column> columns) implements Mismatch {
        @Override
        public String message() {
            String snakeCase =
                    label.replaceAll("(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})", "_").toLowerCase(Locale.ROOT);
            return path + " has no column '" + snakeCase + "'; the statement returns " + labels(columns);
        }
    }

    /** More than one column has a member's name. */
    record Repeated(String path, List<Column> found) implements Mismatch {
        @Override
        public String message() {
            return path + " matches " + found.size() + " columns (" + labels(found)
                    + "); give the others another name with AS";
        }
    }

    /** A tuple's plain values, and the columns that its records leave for them. */
    record TupleSize(int values, List<Column> left) implements Mismatch {
        @Override
        public String message() {
            return "the tuple has " + count(values, "value") + ", but the statement returns "
                    + count(left.size(), "column") + ": " + labels(left);
        }
    }

    /** A column for a field that would keep its default value. */
    record Unfillable(String path, Column column) implements Mismatch {
        @Override
        public String message() {
            return "column '" + column.label() + "' matches the field " + path + ", which neither a setter nor a"
                    + " constructor that fits the columns can fill; add one (a constructor needs -parameters), or leave the"
                    + " column out";
        }
    }

    /** Records without a prefix, whose columns are all there, but not as runs. Each is spelt with its members. */
    record NoRuns(List<String> records, List<Column> columns) implements Mismatch {
        @Override
        public String message() {
            return "without a prefix, a record needs adjacent columns of its own, in the order of "
                    + String.join(", ", records) + "; the statement returns " + labels(columns);
        }
    }

    /** Records without a prefix that fit the columns in more than one way. */
    record AmbiguousRuns(List<String> records, List<Column> columns) implements Mismatch {
        @Override
        public String message() {
            return "the columns " + labels(columns) + " are ambiguous: they can fill " + String.join(", ", records)
                    + " in more than one way; leave the spare ones out, or give each record's columns its prefix with AS";
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String labels(List<Column> columns) {
        return columns.stream().map(Column::label).collect(Collectors.joining(", "));
    }
}
