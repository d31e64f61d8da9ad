package io.yeshql.spring.internal.value;

import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/**
 * The types that a text's binders were chosen for, where another type would give a wrong answer and no error.
 *
 * @param provedByResult whether they need a second look only after a call that found and changed nothing; otherwise
 *     they do before every call
 */
public record Reliance(List<Counterpart> types, boolean provedByResult) {
    public static final Reliance NONE = new Reliance(List.of(), true);

    public boolean holds(Connection connection, Dialect dialect) throws SQLException {
        if (types.isEmpty()) {
            return true;
        }
        try (Describer describer = new Describer(connection, dialect)) {
            for (Counterpart type : types) {
                if (!describer.holds(type)) {
                    return false;
                }
            }
            return true;
        }
    }
}
