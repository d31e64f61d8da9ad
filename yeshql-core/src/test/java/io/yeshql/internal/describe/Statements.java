package io.yeshql.internal.describe;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.sql.Connection;
import java.sql.SQLException;

/** Queries for the tests of this package. Their SQL starts on line 2. */
final class Statements {

    private Statements() {}

    static Query query(Dialect dialect, String sql) {
        return file(dialect, "-- name:q :: ()\n" + sql);
    }

    static Query file(Dialect dialect, String text) {
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file = FileParser.parse("q", new Source("q.sql", text), dialect, diagnostics);
        diagnostics.throwIfErrors();
        return file.queries().get(0);
    }

    static Description describe(Describer describer, Dialect dialect, String sql, NullBinding nulls)
            throws SQLException {
        Query query = query(dialect, sql);
        return describer.describe(query, RenderedSql.of(query, dialect, Selection.everything(query)), nulls);
    }

    static Description describe(Connection connection, Dialect dialect, String sql) throws SQLException {
        try (Describer describer = new Describer(connection, dialect)) {
            return describe(describer, dialect, sql, NullBinding.NONE);
        }
    }
}
