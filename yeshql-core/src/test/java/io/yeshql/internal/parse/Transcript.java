package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.ColumnType;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.RowSource;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** All that the parser makes of a text, as text. In SQL, {@code «:a|…»} is optional and {@code ‹…›} is an IN item. */
final class Transcript {

    private static final OuterNames USED = new ClassPathFiles(
            path -> Transcript.class.getResourceAsStream("/used/" + path),
            Map.of(),
            StandardCharsets.UTF_8,
            SourceDecoder.DEFAULT_MAX_BYTES);

    private final StringBuilder out = new StringBuilder();

    private Transcript() {}

    static String of(String name, Source source, Dialect dialect) {
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file =
                FileParser.parse(name, source, dialect, diagnostics, SourceDecoder.DEFAULT_MAX_BYTES, USED);
        Transcript transcript = new Transcript();
        transcript.line("doc: ", file.doc());
        transcript.line(
                "template: ", file.template() == null ? "" : file.template().bean());
        file.uses()
                .forEach(used -> transcript.line(
                        "uses ",
                        used.name()
                                + used.types().stream().map(Type.Declared::name).toList()));
        file.columns().forEach(transcript::column);
        file.types().forEach(transcript::type);
        file.queries().forEach(transcript::query);
        for (Diagnostic each : diagnostics.all()) {
            transcript.line(each.isError() ? "error " : "warning ", each.render());
        }
        return transcript.out.toString();
    }

    private void column(ColumnType column) {
        line(column.table().isEmpty() ? "  column " : "column ", column.spelling() + " :: " + spelling(column.type()));
    }

    private void type(Type.Declared type) {
        if (type instanceof Type.Row row && row.isOpen()) {
            line(
                    "row " + row.name() + " = ",
                    row.source() instanceof RowSource.Table table ? "table " + table.name() : "_");
        } else if (type instanceof Type.Row row) {
            line("row " + row.name() + " = ", components(row.components()));
        } else if (type instanceof Type.Enumeration enumeration) {
            line("enum " + type.name() + " = ", constants(enumeration.constants()));
        } else if (type instanceof Type.Choice choice) {
            line("choice " + type.name() + " = ", constants(choice.constants()));
        }
    }

    private void query(Query query) {
        Query.Options options = query.options();
        String result = query.result() instanceof Result.Rows rows
                ? rows.shape() + " of " + spelling(rows.row())
                : query.result() instanceof Result.Unstated
                        ? "unstated"
                        : query.result().spelling();
        line(
                "query ",
                query.name() + " (line " + query.at().line() + ") :: " + result
                        + (options.batch() ? " @batch" : "")
                        + (options.builder() ? " @builder" : "") + (options.scan() ? " @scan" : "")
                        + (options.unchecked() ? " @unchecked" : "")
                        + (options.timeout() == null ? "" : " @timeout " + options.timeout())
                        + (options.variant() == null
                                ? ""
                                : " @dialect " + options.variant().id()));
        line("  doc: ", query.doc());
        for (Parameter each : query.parameters()) {
            line("  :", each.name() + " :: " + spelling(each.headerType()) + (each.declared() ? "" : " (undeclared)"));
        }
        query.columns().forEach(this::column);
        query.doubts()
                .forEach(each -> line(
                        each.isError() ? "  there, error " : "  there, warning ", each.at() + ": " + each.message()));
        query.properties().forEach(each -> line("  ", each.path().spelling() + " :: " + spelling(each.type())));
        if (query.body() instanceof Body.Script script) {
            script.statements().forEach(statement -> line("  script: ", statement));
        } else if (query.body() instanceof Body.Statement statement) {
            line(statement.select() ? "  reads: " : "  sql: ", sql(statement.parts()));
            Body.Returning returning = statement.returning();
            if (returning != null) {
                line("  then:", sql(returning.parts()));
                line(
                        "  keys: ",
                        returning.keys() == null
                                ? ""
                                : returning.keys().table() + returning.keys().columns());
            }
        }
    }

    private static String sql(List<SqlPart> parts) {
        return parts.stream().map(Transcript::sql).collect(Collectors.joining());
    }

    private static String sql(SqlPart part) {
        if (part instanceof SqlPart.Placeholder placeholder) {
            return "{" + placeholder.spelling().substring(1) + "}";
        }
        if (part instanceof SqlPart.Conditional conditional) {
            return (conditional.otherwise() ? "«¬" : "«") + conditional.test().spelling() + "|"
                    + sql(conditional.parts()) + "»";
        }
        if (part instanceof SqlPart.In in) {
            return in.items().stream()
                    .map(item -> item.alone() ? "‹" + sql(item.parts()) + "›" : sql(item.parts()))
                    .collect(Collectors.joining(
                            ",", (in.negated() ? "¬" : "") + in.opening().sql(), ")"));
        }
        return ((SqlPart.Text) part).sql();
    }

    private static String spelling(Type type) {
        if (type instanceof Type.Tuple tuple) {
            return components(tuple.components());
        }
        return type instanceof Type.Imported imported ? imported.className() : type.spelling();
    }

    private static String components(List<Type.Component> components) {
        return components.stream()
                .map(each -> each.name() + " :: " + spelling(each.type()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String constants(List<Type.Constant> constants) {
        return constants.stream()
                .map(each -> each.name() + " {" + each.text() + "}")
                .collect(Collectors.joining(" "));
    }

    private void line(String label, String text) {
        if (!text.isEmpty()) {
            (label + text.replace("\n", "\n      "))
                    .lines()
                    .forEach(line -> out.append(line.stripTrailing()).append('\n'));
        }
    }
}
