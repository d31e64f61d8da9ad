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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the RETURNING clause of one INSERT on a database that has none. */
public final class GeneratedKeys {
    private static final Pattern MAY_SKIP_ROWS =
            Pattern.compile("\\bINSERT\\s+IGNORE\\b|\\bON\\s+DUPLICATE\\s+KEY\\b", Pattern.CASE_INSENSITIVE);

    private static final Pattern COLUMNS_AND_VALUES = Pattern.compile("(?i)[^(]*+\\(([^()]*+)\\)\\s*+VALUES?\\b");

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

    /** MySQL reports one key. Any further ones are the driver's guess, or missing. */
    ResultSet read(PreparedStatement statement, Variant variant) throws SQLException {
        int inserted = statement.getUpdateCount();
        if (dialect == Dialect.MYSQL
                && inserted > 1
                && !(keysAreConsecutive(variant) && count(statement) == inserted)) {
            throw new ArgumentException(
                    inserted + " rows were inserted, but MySQL cannot tell their keys; that needs"
                            + " a list of columns without the key, VALUES, and with MariaDB's driver returnMultiValuesGeneratedIds=true");
        }
        return statement.getGeneratedKeys();
    }

    private static boolean keysAreConsecutive(Variant variant) {
        String key = Objects.requireNonNull(variant.keyColumns()).get(0);
        Matcher insert = COLUMNS_AND_VALUES.matcher(variant.sql());
        return insert.lookingAt()
                && !Pattern.compile("(?iU)(?<!\\w)" + Pattern.quote(key) + "(?!\\w)")
                        .matcher(insert.group(1))
                        .find();
    }

    private static int count(PreparedStatement statement) throws SQLException {
        int count = 0;
        try (ResultSet keys = statement.getGeneratedKeys()) {
            while (keys.next()) {
                count++;
            }
        }
        return count;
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
