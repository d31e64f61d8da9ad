package io.yeshql.internal.signature;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Reads the text of an {@code @InlineQuery} as a file that holds one query, named after its method.
 *
 * @param interfaces those whose nested classes it can name
 */
record InlineQueries(List<String> interfaces, JavaClasses classes, OuterNames files) implements OuterNames {

    @Override
    public Optional<Source> file(String name, Diagnostics diagnostics) {
        return files.file(name, diagnostics);
    }

    @Override
    public Collection<String> fileNames() {
        return files.fileNames();
    }

    @Override
    public Optional<String> nestedClass(String name) {
        return interfaces.stream()
                .map(outer -> outer + "." + name)
                .filter(full -> classes.find(new JavaType(full, List.of(), JavaType.Nullness.NON_NULL))
                        .isPresent())
                .findFirst();
    }

    /** Empty when the text has mistakes, which are reported. */
    Optional<FileDefinition> parse(String method, Source source, Dialect dialect, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        FileDefinition file =
                FileParser.parse(method, source, dialect, diagnostics, SourceDecoder.DEFAULT_MAX_BYTES, this);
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
        return Optional.of(file.withTypes(file.types(), named));
    }
}
