package io.yeshql.internal.parse;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import java.util.List;
import java.util.Optional;

/** Parses a query file or an inline query. It never throws: it reports every mistake, and leaves those queries out. */
public final class FileParser {

    private FileParser() {}

    public static FileDefinition parse(String name, Source source, Dialect dialect, Diagnostics diagnostics) {
        return parse(name, source, dialect, diagnostics, SourceDecoder.DEFAULT_MAX_BYTES);
    }

    public static FileDefinition parse(
            String name, Source source, Dialect dialect, Diagnostics diagnostics, long maxBytes) {
        return parse(name, source, dialect, diagnostics, maxBytes, OuterNames.NONE);
    }

    /**
     * Parses with a limit on the size of the file with its fragments in place.
     *
     * @param name the file's, whose last part is the name of a query that has none
     * @param dialect the database in use, unless {@code @dialect} names another
     */
    public static FileDefinition parse(
            String name, Source source, Dialect dialect, Diagnostics diagnostics, long maxBytes, OuterNames outer) {
        Report report = new Report(source, diagnostics);
        FileLayout layout = new FileLayout(report, dialect);
        layout.readAll();
        Definitions definitions =
                new Definitions(name, layout, report, new Uses(name, source, outer, diagnostics, maxBytes));
        if (layout.sections.isEmpty() && layout.declarations.isEmpty() && report.failures() == 0) {
            report.warning(0, "this file has no queries");
        }
        List<Query> queries = queries(name.substring(name.lastIndexOf('.') + 1), layout, definitions, report);
        return new FileDefinition(
                name,
                source,
                Docs.of(layout.doc),
                layout.template,
                definitions.types,
                queries,
                definitions.uses(),
                definitions.columns());
    }

    /** False for a file of definitions alone, which needs no database. */
    public static boolean hasQueries(Source source) {
        return !top(source).aboveQueries();
    }

    private static FileLayout top(Source source) {
        FileLayout layout = new FileLayout(new Report(source, new Diagnostics()), Dialect.ASSUMED);
        layout.readTop();
        return layout;
    }

    /** The file's {@code @template}, which decides the database and so has to be known before the dialect is. */
    public static Optional<FileDefinition.Template> template(Source source) {
        return Optional.ofNullable(top(source).template);
    }

    private static List<Query> queries(String fileName, FileLayout layout, Definitions definitions, Report report) {
        int unnamed = 0;
        for (Section section : layout.sections) {
            unnamed += section.header == null || Cursor.in(section.header).sees("::") ? 1 : 0;
        }

        DialectVariants variants = new DialectVariants(report);
        int number = 0;
        for (Section section : layout.sections) {
            try {
                Cursor header = section.header == null ? null : Cursor.in(section.header);
                String name = header == null ? "" : Header.name(header);
                if (name.isEmpty()) {
                    name = unnamed == 1 ? fileName : fileName + "_" + number++;
                }
                Query query = section.unreadable
                        ? null
                        : new QueryReader(report, section, layout).read(name, header, definitions);
                if (query == null) {
                    variants.leaveOut(name);
                } else {
                    variants.add(query);
                }
            } catch (Mistake mistake) {
                mistake.reportTo(report);
            }
        }
        return variants.queries();
    }
}
