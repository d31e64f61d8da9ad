package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.text.Dialect;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prepares and executes one query's statements, whichever of rows and counts they turn out to give. */
final class Execution {
    private static final Pattern CHANGES_ROWS =
            Pattern.compile("(?is)(?:\\s++|--[^\\n]*+|/\\*.*?\\*/)*+(?:INSERT|UPDATE|DELETE|REPLACE|WITH)\\b");

    private final Dialect dialect;
    private final boolean select;
    private final boolean returning;
    private final boolean wantsRows;
    private final GeneratedKeys keys;

    /** For any other statement, SQLite repeats the count of the last one that changed rows. */
    private final boolean counts;

    Execution(Target target) {
        Body.Statement statement = (Body.Statement) target.plan().query().body();
        this.dialect = target.dialect();
        this.select = statement.select();
        this.returning = statement.returning() != null;
        this.wantsRows = target.plan().rows() != null;
        this.keys = new GeneratedKeys(dialect);
        this.counts = dialect != Dialect.SQLITE
                || CHANGES_ROWS.matcher(target.plan().query().describe()).lookingAt();
    }

    PreparedStatement prepare(Connection connection, Variant variant) throws SQLException {
        return wantsRows && variant.keys() != null
                ? keys.prepare(connection, variant)
                : connection.prepareStatement(variant.sql());
    }

    /** Null when the statement yields no rows, as an UPDATE or a procedure may not. */
    @Nullable
    ResultSet rows(PreparedStatement statement, Variant variant) throws SQLException {
        if (select) {
            return statement.executeQuery();
        }
        boolean hasRows = statement.execute();
        if (variant.keys() != null) {
            return keys.read(statement, variant);
        }
        while (!hasRows && statement.getUpdateCount() != -1) {
            hasRows = statement.getMoreResults();
        }
        return hasRows ? statement.getResultSet() : null;
    }

    /** SQLite commits a write after its last row. Closed before that, its driver keeps quiet if the commit fails. */
    void complete(ResultSet rows) throws SQLException {
        boolean more = dialect == Dialect.SQLITE && returning;
        while (more) {
            more = rows.next();
        }
    }

    /** The rows changed. Any rows returned are read to their end, since SQLite runs a statement only as it is read. */
    long count(PreparedStatement statement) throws SQLException {
        if (!statement.execute()) {
            long changed = dialect == Dialect.STANDARD ? statement.getUpdateCount() : statement.getLargeUpdateCount();
            return counts ? Math.max(0, changed) : 0;
        }
        long count = 0;
        try (ResultSet rows = statement.getResultSet()) {
            while (rows.next()) {
                count++;
            }
        }
        return returning ? count : 0;
    }
}
