package io.yeshql.spring.internal.endpoint;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.SqlPart;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The SQL under one {@code @if} or {@code @else}.
 *
 * @param parameter what it tests, with any properties and without the colon
 * @param sql with parameters by name, and with any optional parts inside it
 * @param otherwise whether it is an {@code @else}, and so sent when the parameter is absent
 */
public record OptionalPartDescriptor(String parameter, int line, String sql, boolean otherwise) {

    /** In the statement's order, an outer part before those inside it. */
    static List<OptionalPartDescriptor> allOf(Query query) {
        List<OptionalPartDescriptor> found = new ArrayList<>();
        if (query.body() instanceof Body.Statement statement) {
            spell(statement.parts(), found);
            Body.Returning returning = statement.returning();
            if (returning != null) {
                spell(returning.parts(), found);
            }
        }
        return found;
    }

    /** Gives the text of the parts, and adds the optional ones that it meets to the list. */
    private static String spell(List<SqlPart> parts, List<OptionalPartDescriptor> found) {
        return parts.stream().map(part -> spell(part, found)).collect(Collectors.joining());
    }

    private static String spell(SqlPart part, List<OptionalPartDescriptor> found) {
        if (part instanceof SqlPart.Conditional conditional) {
            int place = found.size();
            String sql = spell(conditional.parts(), found);
            SqlPart.Placeholder test = conditional.test();
            found.add(
                    place,
                    new OptionalPartDescriptor(
                            test.spelling().substring(1),
                            test.at().line(),
                            sql.stripTrailing().stripIndent().strip(),
                            conditional.otherwise()));
            return sql;
        }
        if (part instanceof SqlPart.In in) {
            return in.items().stream()
                    .map(item -> spell(item.parts(), found))
                    .collect(Collectors.joining(",", in.opening().sql(), ")"));
        }
        return part instanceof SqlPart.Placeholder placeholder ? placeholder.spelling() : ((SqlPart.Text) part).sql();
    }
}
