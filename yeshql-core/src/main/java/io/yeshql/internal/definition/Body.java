package io.yeshql.internal.definition;

import io.yeshql.internal.outline.Clause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SQL of a query. */
public sealed interface Body {

    /**
     * One statement, without its final semicolon.
     *
     * @param parts all of it up to a final RETURNING clause, without the space before that
     * @param select whether it gives rows and no count: a SELECT, VALUES or TABLE, after any WITH
     * @param verb the kind of statement, after any WITH
     * @param word its first word, in upper case
     */
    record Statement(List<SqlPart> parts, @Nullable Returning returning, boolean select, Clause.Type verb, String word)
            implements Body {
        public boolean writes() {
            return verb.writes();
        }
    }

    /** {@code @ddl}: statements as they are sent, through a plain {@code Statement}, so no {@code ?} is doubled. */
    record Script(List<String> statements) implements Body {}

    /**
     * The RETURNING clause that ends a statement.
     *
     * @param parts the clause, from the space before its keyword
     * @param keys present on an INSERT whose clause lists only plain columns
     */
    record Returning(List<SqlPart> parts, @Nullable Keys keys) {}

    /**
     * What JDBC's generated keys need to stand in for RETURNING.
     *
     * @param table as written, with its schema and quotes
     * @param columns as written, with their quotes but without a qualifier
     */
    record Keys(String table, List<String> columns) {}
}
