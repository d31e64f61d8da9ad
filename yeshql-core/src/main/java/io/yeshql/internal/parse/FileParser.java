package io.yeshql.internal.parse;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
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

    /**
     * Parses with a limit on the size of the file with its fragments in place.
     *
     * @param name the file's, whose last part is the name of a query that has none
     * @param dialect the database in use, unless {@code @dialect} names another
     */
    public static FileDefinition parse(
            String name, Source source, Dialect dialect, Diagnostics diagnostics, long maxBytes) {
        Report report = new Report(source, diagnostics);
        FileLayout layout = new FileLayout(report, dialect);
        layout.readAll();
        TypeScope scope = new TypeScope(report, layout.dialect);
        Expander expander = new Expander(report, maxBytes);
        for (Directive directive : layout.declarations) {
            try {
                if (directive.kind() == Directive.Kind.FRAGMENT) {
                    expander.add(directive);
                } else {
                    scope.add(directive);
                }
            } catch (Mistake mistake) {
                mistake.reportTo(report);
            }
        }
        List<Type.Declared> types = scope.declaredTypes();
        if (layout.sections.isEmpty() && types.isEmpty() && report.failures() == 0) {
            report.warning(0, "this file has no queries");
        }
        List<Query> queries = queries(name.substring(name.lastIndexOf('.') + 1), layout, scope, expander, report);
        return new FileDefinition(name, source, Docs.of(layout.doc), layout.template, types, queries);
    }

    /** The file's {@code @template}, which decides the database and so has to be known before the dialect is. */
    public static Optional<FileDefinition.Template> template(Source source) {
        FileLayout layout = new FileLayout(new Report(source, new Diagnostics()), Dialect.ASSUMED);
        layout.readTop();
        return Optional.ofNullable(layout.template);
    }

    private static List<Query> queries(
            String fileName, FileLayout layout, TypeScope scope, Expander expander, Report report) {
        int unnamed = 0;
        for (Section section : layout.sections) {
            unnamed += section.header == null || Cursor.in(section.header).sees("::") ? 1 : 0;
        }
        boolean unchecked = layout.options.containsKey(Directive.Kind.UNCHECKED);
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
                        : new QueryReader(report, section, layout.dialect)
                                .read(name, header, scope, expander, unchecked);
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
