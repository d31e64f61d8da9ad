package io.yeshql.spring.internal.endpoint;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.internal.load.BoundQuery;
import io.yeshql.spring.internal.observe.Counters;
import io.yeshql.spring.internal.verify.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;

/**
 * One query, in the variant for its database.
 *
 * @param resource its file's, unless it is an inline query
 * @param sourceLine where the source starts, which is before the line if declarations precede a query with no header
 */
public record QueryDescriptor(
        String name,
        String resource,
        int line,
        String doc,
        String describe,
        String source,
        int sourceLine,
        String signature,
        List<Parameter> parameters,
        List<OptionalPartDescriptor> optionalParts,
        List<ChoiceDescriptor> choices,
        ResultDescriptor result,
        TablesDescriptor tables,
        @Nullable BulkDescriptor bulk,
        VerificationDescriptor verification,
        StatisticsDescriptor statistics)
        implements OperationResponseBody {

    /** Its type is spelt as in a header. */
    public record Parameter(String name, String type, boolean nullable) {}

    static QueryDescriptor of(BoundQuery bound, TablesDescriptor tables, Verdict verdict, Counters.Totals totals) {
        Query query = bound.query();
        return new QueryDescriptor(
                query.name(),
                query.at().source().path(),
                query.at().line(),
                query.doc(),
                query.describe(),
                query.text(),
                firstLineOf(query),
                bound.signature().get(),
                query.parameters().stream()
                        .map(each -> new Parameter(each.name(), each.type(), each.nullable()))
                        .toList(),
                OptionalPartDescriptor.allOf(query),
                ChoiceDescriptor.allOf(query),
                ResultDescriptor.of(bound, verdict),
                tables,
                bound.bulk() == null ? null : BulkDescriptor.of(bound.bulk()),
                VerificationDescriptor.of(verdict),
                StatisticsDescriptor.of(totals));
    }

    private static int firstLineOf(Query query) {
        Source file = query.at().source();
        return file.at(file.text().lastIndexOf(query.text(), query.at().offset()))
                .line();
    }
}
