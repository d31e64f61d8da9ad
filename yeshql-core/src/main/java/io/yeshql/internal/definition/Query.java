package io.yeshql.internal.definition;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Location;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One query, or one {@code @dialect} variant of it.
 *
 * @param at its header, or its first SQL when it has none
 * @param text all that the user wrote for it, header included
 * @param parameters in the order of the method's arguments
 * @param lexedAs the dialect whose quoting its SQL was read with
 * @param properties the properties whose types its header declares
 * @param columns the output columns whose types its header corrects, where its row is inferred
 * @param doubts what is wrong with it only if the database is the one that it was lexed for, which a build may merely
 *     have assumed
 */
public record Query(
        String name,
        Location at,
        String doc,
        String text,
        List<Parameter> parameters,
        Result result,
        Body body,
        Dialect lexedAs,
        Options options,
        List<PropertyType> properties,
        List<ColumnType> columns,
        List<Diagnostic> doubts) {

    /**
     * The query's directives.
     *
     * @param variant the query's own {@code @dialect}; the file's only says how to lex
     * @param unchecked whether the query or its file is {@code @unchecked}
     * @param builder whether it has parameters, and it or its file has {@code @builder}
     * @param scan whether it is meant to do without an index
     */
    public record Options(
            boolean batch,
            boolean bulk,
            boolean unchecked,
            @Nullable Duration timeout,
            @Nullable Dialect variant,
            boolean builder,
            boolean scan) {}

    public Query withTypes(List<Parameter> newParameters, Result newResult) {
        return new Query(
                name, at, doc, text, newParameters, newResult, body, lexedAs, options, properties, columns, doubts);
    }

    /** Whether it has a RETURNING clause, and a header that asks for its rows. */
    public boolean returnsRows() {
        return result instanceof Result.Rows
                && body instanceof Body.Statement statement
                && statement.returning() != null;
    }

    /** Whether it is put to the database before it runs, which a script and an {@code @unchecked} query are not. */
    public boolean isChecked() {
        return !options.unchecked() && body instanceof Body.Statement;
    }

    public Query withName(String newName) {
        return new Query(
                newName, at, doc, text, parameters, result, body, lexedAs, options, properties, columns, doubts);
    }

    /** The type that the header declares for exactly this property. It has the last word on null and on JSON. */
    public Optional<Type> propertyType(SqlPart.Placeholder placeholder) {
        for (PropertyType property : properties) {
            if (property.isFor(placeholder)) {
                return Optional.of(property.type());
            }
        }
        return Optional.empty();
    }

    /** The SQL as sent, with every optional part in it and one placeholder for each list. */
    public String describe() {
        if (body instanceof Body.Script script) {
            return String.join(";\n", script.statements());
        }
        return RenderedSql.of(this, lexedAs, Selection.everything(this)).sql();
    }
}
