package io.yeshql.internal.generate;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.SqlPart;
import java.util.List;
import java.util.stream.Collectors;

/** A query's SQL for a reader: fragments in place, parameters by name, and each optional part between its marks. */
final class SqlListing {

    private final StringBuilder out = new StringBuilder();

    private SqlListing() {}

    static String of(Query query) {
        if (!(query.body() instanceof Body.Statement statement)) {
            return query.describe();
        }
        SqlListing listing = new SqlListing();
        listing.write(statement.parts());
        Body.Returning returning = statement.returning();
        if (returning != null) {
            listing.write(returning.parts());
        }
        return listing.out.toString().lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n"));
    }

    private void write(List<SqlPart> parts) {
        for (SqlPart part : parts) {
            if (part instanceof SqlPart.Text text) {
                out.append(text.sql());
            } else if (part instanceof SqlPart.Placeholder placeholder) {
                out.append(placeholder.spelling());
            } else if (part instanceof SqlPart.In in) {
                write(in);
            } else if (part instanceof SqlPart.Conditional conditional) {
                write(conditional);
            }
        }
    }

    private void write(SqlPart.In in) {
        out.append(in.opening().sql());
        for (int i = 0; i < in.items().size(); i++) {
            out.append(i == 0 ? "" : ",");
            write(in.items().get(i).parts());
        }
        out.append(')');
    }

    private void write(SqlPart.Conditional conditional) {
        SqlListing inner = new SqlListing();
        inner.write(conditional.parts());
        String body = inner.out.toString().stripTrailing();
        String mark = (conditional.otherwise() ? "-- unless " : "-- if ")
                + conditional.test().spelling();
        boolean oneLine = !body.strip().contains("\n") && !body.contains("--");
        out.append(oneLine ? "\n" + body + " " + mark + "\n" : "\n" + mark + "\n" + body + "\n-- end\n");
    }
}
