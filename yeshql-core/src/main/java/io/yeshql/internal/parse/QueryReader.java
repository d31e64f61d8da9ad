package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.ColumnType;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.RowSource;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.parse.Directive.Kind;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a query of one section. Its header, each declaration and its SQL can each have a mistake. */
final class QueryReader {

    private final Report report;
    private final Section section;
    private final FileLayout file;
    private final Dialect dialect;
    private final Parameters parameters;
    private final List<String> doc = new ArrayList<>();
    private final List<ColumnType> columns = new ArrayList<>();
    private final List<Diagnostic> doubts = new ArrayList<>();
    private Result result = new Result.Unstated();
    private @Nullable Duration timeout;
    private boolean optionalChange;

    QueryReader(Report report, Section section, FileLayout file) {
        this.file = file;
        this.report = report;
        this.section = section;
        this.dialect = section.lexedAs == null ? file.dialect : section.lexedAs;
        this.parameters = new Parameters(
                report, section.has(Kind.BATCH) ? Kind.BATCH : section.has(Kind.BULK) ? Kind.BULK : null);
    }

    /** Null after a mistake. The cursor, if there is a header, stands after its name. */
    @Nullable
    Query read(String name, @Nullable Cursor header, Definitions definitions) {
        int failures = report.failures();
        Source source = report.source();
        Location at = source.at(
                section.header != null
                        ? section.header.start()
                        : section.sql.isEmpty()
                                ? section.start
                                : section.sql.get(0).start());
        addDoc(Docs.of(section.doc));
        readHeader(header, definitions.scope);
        readColumns(definitions.scope);
        Body body;
        try {
            Code code = section.sql.isEmpty() ? null : codeOf(definitions.expander.expand(section.sql, dialect));
            if (code == null) {
                throw new Mistake(at.offset(), "query '" + name + "' has no SQL");
            }
            body = section.has(Kind.DDL) ? script(code, at) : statement(code, at);
        } catch (Mistake mistake) {
            mistake.reportTo(report);
            return null;
        }
        if (section.broken || report.failures() > failures) {
            return null;
        }
        boolean builder = isSet(Kind.BUILDER) && !parameters.inOrder().isEmpty();
        Query query = new Query(
                name,
                at,
                String.join("\n", doc),
                source.text().substring(section.start, section.end).stripTrailing(),
                parameters.inOrder(),
                result,
                body,
                dialect,
                new Query.Options(
                        section.has(Kind.BATCH),
                        section.has(Kind.BULK),
                        isSet(Kind.UNCHECKED),
                        timeout,
                        section.variant,
                        builder,
                        section.has(Kind.SCAN)),
                parameters.properties(),
                List.copyOf(columns),
                List.copyOf(doubts));
        if (optionalChange) {
            warnOfLostFilter(query);
        }
        return query;
    }

    /** Such a form is whole SQL, which may be meant, so it is not refused. */
    private void warnOfLostFilter(Query query) {
        for (boolean present : List.of(false, true)) {
            String verb = RenderedSql.of(
                            query, dialect, Selection.everything(query).withParts(part -> present))
                    .unfiltered();
            if (verb != null) {
                report.warning(
                        query.at(),
                        "without its optional conditions, this " + verb
                                + (verb.equals("UPDATE") ? " changes" : " removes") + " every row\n"
                                + "To have such a call refused, put WHERE on a line that is not optional, with no '1 = 1'.");
                return;
            }
        }
    }

    /** For the query, or for its file. */
    private boolean isSet(Kind option) {
        return section.has(option) || file.options.containsKey(option);
    }

    private void readColumns(TypeScope scope) {
        boolean inferred = result instanceof Result.Unstated
                || (result instanceof Result.Rows rows
                        && (rows.row() instanceof Type.Inferred
                                || (rows.row().nonNull() instanceof Type.Row row
                                        && row.source() instanceof RowSource.Returned)));
        for (Directive directive : section.columns) {
            try {
                ColumnType column = Options.column(directive.arguments(), scope);
                if (columns.stream().anyMatch(other -> other.isFor(column.column()))) {
                    throw new Mistake(column.at(), "the column '" + column.column() + "' is declared twice");
                }
                if (inferred) {
                    columns.add(column);
                } else {
                    report.warning(
                            column.at(), "this '@column' has no effect: it corrects an inferred row, as of ':: [_]'");
                }
            } catch (Mistake mistake) {
                mistake.reportTo(report);
            }
        }
    }

    private static @Nullable Code codeOf(List<Token> tokens) {
        Code code = tokens.isEmpty() ? null : new Code(tokens);
        return code == null || code.size() == 0 || code.get(0).is(';') ? null : code;
    }

    private void readHeader(@Nullable Cursor cursor, TypeScope scope) {
        try {
            if (cursor != null) {
                Header header = Header.read(cursor, scope);
                result = header.result();
                addDoc(header.remark());
            }
        } catch (Mistake mistake) {
            mistake.reportTo(report);
        }
        for (Token declaration : section.declarations) {
            try {
                addDoc(parameters.declare(Cursor.in(declaration), scope));
            } catch (Mistake mistake) {
                mistake.reportTo(report);
            }
        }
        try {
            Directive directive = section.directives.get(Kind.TIMEOUT);
            timeout = directive == null ? null : Options.timeout(directive.arguments());
        } catch (Mistake mistake) {
            mistake.reportTo(report);
        }
    }

    private void addDoc(String text) {
        if (!text.isEmpty()) {
            doc.add(text);
        }
    }

    private Body script(Code code, Location at) {
        if (!(result instanceof Result.Unstated || result instanceof Result.Nothing)) {
            report.error(at.offset(), "a '@ddl' script has no result; write ':: ()' or nothing");
        }
        if (!section.declarations.isEmpty()) {
            report.error(Cursor.textOf(section.declarations.get(0)), "a '@ddl' script has no parameters");
        }
        refuse(Kind.BATCH, "a '@ddl' script cannot be a '@batch'");
        refuse(Kind.BULK, "a '@ddl' script cannot be a '@bulk'");
        result = new Result.Nothing();
        return Bodies.script(code);
    }

    private Body statement(Code all, Location at) {
        Code code = Bodies.single(all);
        Outline outline = Outline.of(code, dialect.syntax());
        Body.Statement statement = Bodies.statement(code, outline, new Parts(code, dialect, parameters));
        parameters.warnOfUnused();
        new ForeignPlaceholders(code, dialect).check(report).forEach(isSet(Kind.DIALECT) ? report::add : doubts::add);
        boolean reads = outline.onlyReads();
        optionalChange = !reads && code.tokens().stream().anyMatch(Token::isMarker);
        if (reads) {
            refuse(Kind.BATCH, "a '@batch' returns counts and no rows, so it cannot be a SELECT");
        } else if (parameters.inOrder().isEmpty()) {
            refuse(Kind.BATCH, "a '@batch' needs at least one parameter");
        }
        if (section.has(Kind.BULK)) {
            checkBulk(outline);
        }
        if (statement.select() && result instanceof Result.RowCount) {
            report.warning(
                    at.offset(),
                    "this result is the number of rows changed, which is 0 for a SELECT; to read a number, write"
                            + " ':: One Long'");
        }
        if (result instanceof Result.Rows rows && rows.row() instanceof Type.Tuple tuple) {
            List<String> columns = ColumnList.names(code, outline);
            result = rows.withRow(ColumnList.named(
                    tuple, columns.stream().skip(rows.shape().isKeyed() ? 1 : 0).toList()));
        }
        return statement;
    }

    /** Some databases have no other upsert than a MERGE. */
    private void checkBulk(Outline outline) {
        if (outline.verb() != Clause.Type.MERGE
                && !(outline.verb().writes()
                        && outline.main().clause(Clause.Type.VALUES).isPresent())) {
            refuse(Kind.BULK, "a '@bulk' is an INSERT with VALUES; for another change, use '@batch'");
        } else if (parameters.inOrder().isEmpty()) {
            refuse(Kind.BULK, "a '@bulk' needs at least one parameter");
        }
    }

    private void refuse(Kind option, String message) {
        Directive directive = section.directives.get(option);
        if (directive != null) {
            report.error(directive.start(), message);
        }
    }
}
