package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.outline.OutlineInvariants;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What holds for any text at all. */
final class Invariants {

    private Invariants() {}

    static void check(String text, Dialect dialect) {
        Source source = new Source("any.sql", text);
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file = FileParser.parse("any", source, dialect, diagnostics, 100_000);
        FileParser.template(source);
        OutlineInvariants.check(text, dialect);
        diagnostics.all().forEach(Diagnostic::render);
        require(
                !file.queries().isEmpty()
                        || !file.types().isEmpty()
                        || Stream.of("@import", "@fragment", "@column")
                                .anyMatch(text.toLowerCase(Locale.ROOT)::contains)
                        || !diagnostics.all().isEmpty(),
                "nothing came of it",
                text);
        for (Query query : file.queries()) {
            require(!query.describe().isBlank(), "a query has no SQL", text);
            if (query.body() instanceof Body.Statement) {
                checkPlaceholders(query, true, text);
                checkPlaceholders(query, false, text);
            }
        }
    }

    /** With all optional parts or with none, the SQL lexes again to just the placeholders that will be bound. */
    private static void checkPlaceholders(Query query, boolean parts, String text) {
        Selection everything = Selection.everything(query);
        RenderedSql rendered = RenderedSql.of(query, query.lexedAs(), new Selection() {
            @Override
            public boolean includes(SqlPart.Conditional conditional) {
                return parts;
            }

            @Override
            public Expansion expand(SqlPart.Placeholder placeholder) {
                return everything.expand(placeholder);
            }
        });
        List<String> names = query.parameters().stream().map(Parameter::name).toList();
        for (RenderedSql.Use use : rendered.uses()) {
            require(names.contains(use.placeholder().parameter()), "a placeholder has no parameter", text);
        }
        int found = questionMarks(rendered.sql(), query.lexedAs());
        require(found == rendered.uses().size(), found + " placeholders in " + rendered.sql(), text);
        require(
                OutlineInvariants.check(rendered.sql(), query.lexedAs()).slots().size() == found,
                "the outline counts other placeholders",
                text);
    }

    private static int questionMarks(String sql, Dialect dialect) {
        List<Token> marks = new ArrayList<>();
        for (Token token : FileLexer.tokens(new Source("sent", sql), new Directive.Line(0, sql.length()), dialect)) {
            if (token.kind() == Token.Kind.UNCLOSED) {
                return -1;
            }
            if (token.is('?')) {
                if (!marks.isEmpty() && marks.get(marks.size() - 1).end() == token.start()) {
                    marks.remove(marks.size() - 1);
                } else {
                    marks.add(token);
                }
            }
        }
        return marks.size();
    }

    private static void require(boolean holds, String otherwise, String text) {
        if (!holds) {
            throw new AssertionError(otherwise + "\n--- for ---\n" + text);
        }
    }
}
