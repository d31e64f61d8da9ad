package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.text.Dialect;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Serves the RETURNING clause of one INSERT on a database that has none. */
public final class GeneratedKeys {
    private static final Pattern MAY_SKIP_ROWS =
            Pattern.compile("\\bINSERT\\s+IGNORE\\b|\\bON\\s+DUPLICATE\\s+KEY\\b", Pattern.CASE_INSENSITIVE);

    private final Dialect dialect;
    private volatile boolean checked;

    GeneratedKeys(Dialect dialect) {
        this.dialect = dialect;
    }

    PreparedStatement prepare(Connection connection, Variant variant) throws SQLException {
        if (!checked) {
            Optional<String> obstacle =
                    obstacle(connection, dialect, variant.sql(), Objects.requireNonNull(variant.keys()));
            if (obstacle.isPresent()) {
                throw new ArgumentException(obstacle.get());
            }
            checked = true;
        }
        return connection.prepareStatement(
                variant.sql(), Objects.requireNonNull(variant.keyColumns()).toArray(new String[0]));
    }

    /**
     * Why the keys would be wrong, if they would. MySQL's driver gives the AUTO_INCREMENT value whichever column it is
     * asked for, and counts up from the first one as if no row had been skipped.
     */
    public static Optional<String> obstacle(Connection connection, Dialect dialect, String sql, Body.Keys keys)
            throws SQLException {
        if (dialect != Dialect.MYSQL) {
            return Optional.empty();
        }
        if (MAY_SKIP_ROWS.matcher(sql).find()) {
            return Optional.of("MySQL cannot serve RETURNING after INSERT IGNORE or ON DUPLICATE KEY");
        }
        if (keys.columns().size() == 1) {
            String probe = "SELECT " + keys.columns().get(0) + " FROM " + keys.table() + " WHERE 1 = 0";
            try (PreparedStatement statement = connection.prepareStatement(probe);
                    ResultSet none = statement.executeQuery()) {
                if (none.getMetaData().isAutoIncrement(1)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of("on MySQL, RETURNING can name only the table's AUTO_INCREMENT column");
    }
}
