package io.yeshql.build.internal.release;

import io.yeshql.build.internal.bytecode.QueryInterface;
import io.yeshql.build.internal.bytecode.ReleasedClasses;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.InterfaceFit;
import io.yeshql.internal.signature.JavaMethod;
import io.yeshql.internal.signature.MethodFit;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches queries with their compiled methods, as start-up does, and takes from those what the headers leave out. */
record Completion(ReleasedClasses classes, OuterNames outer, Dialect dialect, Diagnostics diagnostics) {

    /** The file's queries and the inline ones of its interfaces. The file is null where there are only those. */
    List<ReleasedQuery> of(@Nullable FileDefinition file, List<QueryInterface> interfaces) {
        Map<String, Query> written = new LinkedHashMap<>();
        if (file != null) {
            // A query without a variant for this database is never sent to it.
            file.queriesFor(dialect, new Diagnostics()).forEach(query -> written.put(query.name(), query));
        }
        List<ReleasedQuery> all = new ArrayList<>();
        Set<String> served = new HashSet<>();
        for (QueryInterface type : interfaces) {
            Diagnostics misfits = new Diagnostics();
            List<MethodFit> fits = InterfaceFit.check(type.type(), file, classes, outer, dialect, misfits);
            for (MethodFit fit : fits) {
                if (fit.role() != MethodFit.Role.DESCRIBE
                        && fit.role() != MethodFit.Role.DOC
                        && fit.query().isChecked()) {
                    Query header = written.get(fit.query().name());
                    boolean inferred = type.type().generated()
                            && file != null
                            && file.columns().isEmpty()
                            && header != null
                            && isInferred(header);
                    served.add(fit.query().name());
                    all.add(of(fit, inferred, header == null ? type.archive() : ""));
                }
            }
            warnOfInline(type, fits, misfits);
        }
        written.values().stream()
                .filter(query -> query.isChecked() && !served.contains(query.name()))
                .forEach(query -> all.add(withoutMethod(query)));
        return all;
    }

    private static boolean isInferred(Query header) {
        return header.columns().isEmpty() && isOpen(header.result());
    }

    private static boolean isOpen(Result result) {
        return result instanceof Result.Rows rows
                && (rows.row().nonNull() instanceof Type.Inferred
                        || (rows.row().nonNull() instanceof Type.Row row && row.isOpen()));
    }

    private ReleasedQuery of(MethodFit fit, boolean inferred, String archive) {
        Query query = fit.query();
        HeaderTypes sent = new HeaderTypes(classes, query.at(), false);
        HeaderTypes read = new HeaderTypes(classes, query.at(), true);
        List<Parameter> parameters = new ArrayList<>();
        for (MethodFit.Argument argument : fit.arguments()) {
            Parameter given = argument.parameter();
            Type type = sent.of(given.declared() ? given.headerType() : new Type.Inferred(), argument.type());
            parameters.add(new Parameter(given.name(), type, true, given.at()));
        }
        Result result = fit.result();
        if (result instanceof Result.Rows rows) {
            result = new Result.Rows(
                    rows.shape(),
                    read.of(rows.row(), fit.rowType()),
                    rows.key() == null
                            ? null
                            : read.of(rows.key(), fit.method().returnType().element()));
        }
        return finished(query.withTypes(parameters, result), inferred, archive, sent, read);
    }

    private ReleasedQuery withoutMethod(Query query) {
        HeaderTypes sent = new HeaderTypes(classes, query.at(), false);
        HeaderTypes read = new HeaderTypes(classes, query.at(), true);
        List<Parameter> parameters = query.parameters().stream()
                .map(each -> new Parameter(each.name(), sent.of(each.headerType()), each.declared(), each.at()))
                .toList();
        Result result = query.result() instanceof Result.Rows rows ? rows.withRow(read.of(rows.row())) : query.result();
        ReleasedQuery released = finished(query.withTypes(parameters, result), false, "", sent, read);
        if (isOpen(query.result())) {
            warn(released, "is checked without its row, since the release holds no compiled method that fits it");
        }
        return released;
    }

    private ReleasedQuery finished(Query query, boolean inferred, String archive, HeaderTypes sent, HeaderTypes read) {
        ReleasedQuery released = new ReleasedQuery(query, inferred, read.guessed, archive);
        Stream.concat(sent.missing.stream(), read.missing.stream())
                .forEach(
                        name -> warn(
                                released,
                                "is checked without the class " + name
                                        + ", which the release does not hold\nGive the application's jar, with its libraries."));
        return released;
    }

    private void warn(ReleasedQuery released, String predicate) {
        diagnostics.add(released.report(Diagnostic.Severity.WARNING, released.query.at(), predicate));
    }

    private void warnOfInline(QueryInterface type, List<MethodFit> fits, Diagnostics misfits) {
        for (JavaMethod method : type.type().methods()) {
            String path = type.type().pathOf(method);
            if (method.inlineQuery() != null
                    && fits.stream().noneMatch(fit -> fit.method().equals(method))) {
                misfits.errors().stream()
                        .filter(misfit -> misfit.at().source().path().equals(path))
                        .limit(1)
                        .forEach(misfit -> diagnostics.warning(
                                new Source(
                                                type.archive() + path,
                                                misfit.at().source().text())
                                        .at(misfit.at().offset()),
                                "this part of the release is not checked: " + misfit.message()));
            }
        }
    }
}
