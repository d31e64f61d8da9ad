package io.yeshql.build.internal.infer;

import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.build.internal.nullness.Nullability;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.NullBinding;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.TreeMap;

/** All that asks one database, on one connection. */
public record Judge(
        Dialect dialect,
        Describer describer,
        Typing typing,
        Nullability nullability,
        SchemaCatalog catalog,
        Origins origins) {

    public static Judge on(Connection connection, Dialect dialect) throws SQLException {
        Describer describer = new Describer(connection, dialect);
        Typing typing = Vendor.of(dialect).typing().apply(connection);
        SchemaCatalog catalog = new SchemaCatalog(connection, dialect, typing);
        return new Judge(
                dialect,
                describer,
                typing,
                new Nullability(connection, dialect),
                catalog,
                new Origins(describer, catalog));
    }

    /** Describes SQL of our own making, whose placeholders are left open, on behalf of a query. */
    Columns columnsOf(Query query, String sql) throws SQLException {
        RenderedSql rendered = new RenderedSql(sql, List.of(), null, new TreeMap<>());
        return describer.describe(query, rendered, NullBinding.NONE) instanceof Description.Described described
                ? described.columns()
                : new Columns.Unknown();
    }
}
