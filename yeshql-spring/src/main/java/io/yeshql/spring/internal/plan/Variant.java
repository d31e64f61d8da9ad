package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.RenderedSql;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One text of a statement, with what fills its {@code ?}s. */
public final class Variant {
    private final String sql;
    private final Step[] steps;
    private final Body.@Nullable Keys keys;
    private final @Nullable List<String> keyColumns;

    Variant(RenderedSql rendered, Inputs all) {
        this.sql = rendered.sql();
        this.steps = all.steps(rendered);
        this.keys = rendered.keys();
        this.keyColumns = keys == null
                ? null
                : keys.columns().stream().map(Variant::unquoted).toList();
    }

    public String sql() {
        return sql;
    }

    /** Present when JDBC's generated keys stand in for RETURNING. */
    public Body.@Nullable Keys keys() {
        return keys;
    }

    /** The names of the {@link #keys}, without quotes. */
    public @Nullable List<String> keyColumns() {
        return keyColumns;
    }

    /** Takes the arguments that {@link Variants#prepare} gave. */
    public void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        int index = 1;
        for (Step step : steps) {
            index = step.bind(statement, index, arguments);
        }
    }

    private static String unquoted(String name) {
        String quote = name.substring(0, 1);
        return quote.equals("\"") || quote.equals("`")
                ? name.substring(1, name.length() - 1).replace(quote + quote, quote)
                : name;
    }
}
