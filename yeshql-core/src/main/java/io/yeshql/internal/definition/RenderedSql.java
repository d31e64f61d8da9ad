package io.yeshql.internal.definition;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Location;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A statement as the driver gets it.
 *
 * @param uses what fills the {@code ?}s, in order; a spread list fills size × width of them
 * @param keys present when RETURNING was taken off the SQL, to be served through generated keys
 * @param origins for the offset in the SQL at which a part starts, that part
 * @param refusal why this form must not be sent, where its optional parts leave a change without a filter or a value
 * @param unfiltered {@code UPDATE} or {@code DELETE}, where this form is whole SQL as written and has lost its filter
 */
public record RenderedSql(
        String sql,
        List<Use> uses,
        Body.@Nullable Keys keys,
        NavigableMap<Integer, SqlPart> origins,
        @Nullable String refusal,
        @Nullable String unfiltered) {

    private static final int LONGEST_SHOWN = 300;

    public RenderedSql(String sql, List<Use> uses, Body.@Nullable Keys keys, NavigableMap<Integer, SqlPart> origins) {
        this(sql, uses, keys, origins, null, null);
    }

    /** One placeholder of the query, as {@link Selection.Single} or {@link Selection.Spread}. */
    public record Use(SqlPart.Placeholder placeholder, Selection.Expansion expansion) {}

    /** Renders a query that is not a script. */
    public static RenderedSql of(Query query, Dialect dialect, Selection selection) {
        Body.Statement statement = (Body.Statement) query.body();
        SqlWriter writer = new SqlWriter(dialect, selection);
        writer.write(statement.parts());
        Body.Returning returning = statement.returning();
        if (returning == null) {
            return writer.finish(null);
        }
        if (returning.keys() != null && !dialect.syntax().hasReturning()) {
            return writer.finish(returning.keys());
        }
        writer.write(returning.parts());
        return writer.finish(null);
    }

    /** Renders a query for a JDBC batch, which returns counts and no rows. */
    public static RenderedSql withoutReturning(Query query, Dialect dialect, Selection selection) {
        SqlWriter writer = new SqlWriter(dialect, selection);
        writer.write(((Body.Statement) query.body()).parts());
        return writer.finish(null);
    }

    /** Where the user wrote the character at this offset of the SQL, or null if it comes before all parts. */
    public @Nullable Location locate(int offset) {
        var entry = origins.floorEntry(offset);
        if (entry == null) {
            return null;
        }
        if (entry.getValue() instanceof SqlPart.Text text) {
            int room = text.at().source().text().length() - text.at().offset();
            return text.at()
                    .plus(Math.min(offset - entry.getKey(), Math.min(text.sql().length(), room)));
        }
        return ((SqlPart.Placeholder) entry.getValue()).at();
    }

    /** A statement on one line and cut short, for a message. */
    public static String abridged(String sql) {
        String line = sql.strip().lines().map(String::strip).collect(Collectors.joining(" "));
        return line.length() <= LONGEST_SHOWN ? line : line.substring(0, LONGEST_SHOWN) + "…";
    }
}
