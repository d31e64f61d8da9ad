package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.outline.Outline;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A query with some of its optional parts, and what the database made of it.
 *
 * @param sql with its RETURNING clause, also where generated keys stand in for that
 * @param outline of that SQL, which the arguments stand in
 * @param standIns the arguments whose type the database could not tell, and was given one so that it would go on
 */
public record Form(
        String sql, Outline outline, List<FormArgument> arguments, Description description, Set<Integer> standIns) {

    public Columns columns() {
        return description instanceof Description.Described described ? described.columns() : new Columns.Unknown();
    }

    /** What to add to its refusal, where it is not the form that has every part. */
    public String asOtherForm() {
        return "\nThis is with other optional parts or choices:  " + RenderedSql.abridged(sql);
    }

    List<Optional<DatabaseType>> parameters() {
        return description instanceof Description.Described described ? described.parameters() : List.of();
    }

    /** The type that the database expects of an argument. */
    Optional<DatabaseType> expected(int index) {
        return index >= parameters().size() || standIns.contains(index)
                ? Optional.empty()
                : parameters().get(index);
    }
}
