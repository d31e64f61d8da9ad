package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.infer.UserType;
import io.yeshql.internal.column.DatabaseType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The types that a PostgreSQL schema defines for itself, of which the driver tells only the name. */
final class UserTypes {

    private static final String LOOK_UP = """
            SELECT t.typname, t.typtype = 'e', t.typcategory = 'S', b.typname, b.typcategory = 'A', n.nspname,
                   ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder)
            FROM pg_type t
            LEFT JOIN pg_type b ON b.oid = t.typbasetype
            LEFT JOIN pg_namespace n ON n.oid = b.typnamespace AND NOT pg_type_is_visible(b.oid)
            WHERE t.oid = to_regtype(CASE WHEN ? THEN ? ELSE quote_ident(?) END)""";

    private final Connection connection;
    private final Map<String, UserType> known = new HashMap<>();

    UserTypes(Connection connection) {
        this.connection = connection;
    }

    UserType of(DatabaseType type) throws SQLException {
        // The driver calls an enum VARCHAR, so its code cannot rule one out.
        if (Set.of("text", "varchar", "bpchar", "name").contains(type.name())) {
            return new UserType.Plain();
        }
        UserType definition = known.get(type.name());
        if (definition == null) {
            definition = lookUp(type.name());
            known.put(type.name(), definition);
        }
        return definition;
    }

    private UserType lookUp(String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(LOOK_UP)) {
            // Outside the search path the driver gives "schema"."name".
            statement.setBoolean(1, name.startsWith("\""));
            statement.setString(2, name);
            statement.setString(3, name);
            try (ResultSet row = statement.executeQuery()) {
                return row.next() ? definition(row) : new UserType.Plain();
            }
        }
    }

    private static UserType definition(ResultSet row) throws SQLException {
        if (row.getBoolean(2)) {
            return new UserType.Labels(
                    row.getString(1), List.of((String[]) row.getArray(7).getArray()));
        }
        String base = row.getString(4);
        if (base != null) {
            String schema = row.getString(6);
            String name = schema == null ? base : '"' + schema + "\".\"" + base + '"';
            return new UserType.Alias(new DatabaseType(row.getBoolean(5) ? Types.ARRAY : Types.OTHER, name, 0, 0));
        }
        return row.getBoolean(3)
                ? new UserType.Alias(new DatabaseType(Types.VARCHAR, "text", 0, 0))
                : new UserType.Plain();
    }
}
