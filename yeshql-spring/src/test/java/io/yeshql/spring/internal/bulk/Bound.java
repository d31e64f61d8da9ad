package io.yeshql.spring.internal.bulk;

import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.ColumnCodec;
import io.yeshql.spring.internal.call.CallListener;
import io.yeshql.spring.internal.load.BoundFile;
import io.yeshql.spring.internal.load.Database;
import io.yeshql.spring.internal.load.Loader;
import io.yeshql.spring.internal.load.QueryProxy;
import io.yeshql.spring.internal.load.QueryResource;
import io.yeshql.spring.internal.load.QuerySource;
import io.yeshql.spring.internal.load.Reading;
import io.yeshql.spring.internal.value.JsonMapping;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** An interface bound to a text, with the route that its bulk method took. */
record Bound<T>(T queries, BulkCall call) {

    static <T> Bound<T> of(DataSource database, Class<T> type, String text, ColumnCodec<?>... codecs) {
        ClassLoader classes = type.getClassLoader();
        Loader loader = new Loader(
                classes, List.of(codecs), JsonMapping.standalone(classes), CallListener.Factory.NONE, Reading.DEFAULT);
        Database reached = loader.database("template", new NamedParameterJdbcTemplate(database));
        reached.product();
        QuerySource source = QuerySource.of(
                new QueryResource(FileName.ofPath("test.sql"), "test.sql", new ByteArrayResource(new byte[0])), type);
        Diagnostics diagnostics = new Diagnostics();
        BoundFile file =
                loader.bind(source, new Source("test.sql", text), loader.among(List::of), reached, diagnostics);
        diagnostics.throwIfErrors();
        return new Bound<>(
                type.cast(QueryProxy.create(source, file.methods())),
                file.queries().get(0).bulk());
    }

    Route.Way way() {
        return call.taken().orElseThrow().way();
    }

    /** Every row of the table t, as the database prints it. */
    static List<List<String>> table(DataSource database, String order) {
        return new JdbcTemplate(database).query("SELECT * FROM t ORDER BY " + order, (row, number) -> {
            List<String> cells = new ArrayList<>();
            for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                boolean bytes = row.getMetaData().getColumnType(i) != Types.TIME && row.getObject(i) instanceof byte[];
                cells.add(bytes ? Arrays.toString(row.getBytes(i)) : row.getString(i));
            }
            return cells;
        });
    }
}
