package io.yeshql.internal.signature;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.util.List;
import java.util.Optional;

/** Reads the text of an {@code @InlineQuery} as a file that holds one query, named after its method. */
final class InlineQueries {

    private InlineQueries() {}

    /** Empty when the text has mistakes, which are reported. */
    static Optional<FileDefinition> parse(String method, Source source, Dialect dialect, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        FileDefinition file = FileParser.parse(method, source, dialect, diagnostics);
        if (diagnostics.errorCount() == errors && file.variants().size() != 1) {
            diagnostics.error(
                    source.at(0),
                    "an @InlineQuery holds one query, and this one holds "
                            + file.variants().size());
        }
        FileDefinition.Template template = file.template();
        if (template != null) {
            diagnostics.error(template.at(), "an inline query takes its template from @QueryFile(template = \"...\")");
        }
        if (diagnostics.errorCount() > errors) {
            return Optional.empty();
        }
        List<Query> named =
                file.queries().stream().map(query -> query.withName(method)).toList();
        return Optional.of(new FileDefinition(method, source, file.doc(), null, file.types(), named));
    }
}
