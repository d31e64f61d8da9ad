package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.dialect.Dialect;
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
    private final Dialect dialect;
    private final Map<String, Definition> known = new HashMap<>();

    /** What a type is. */
    sealed interface Definition {}

    record Labels(String name, List<String> labels) implements Definition {}

    /** A domain, or a kind of text such as citext. */
    record Alias(DatabaseType base) implements Definition {}

    record Plain() implements Definition {}

    UserTypes(Connection connection, Dialect dialect) {
        this.connection = connection;
        this.dialect = dialect;
    }

    Definition of(DatabaseType type) throws SQLException {
        // The driver calls an enum VARCHAR, so its code cannot rule one out.
        if (dialect != Dialect.POSTGRESQL
                || Set.of("text", "varchar", "bpchar", "name").contains(type.name())) {
            return new Plain();
        }
        Definition definition = known.get(type.name());
        if (definition == null) {
            definition = lookUp(type.name());
            known.put(type.name(), definition);
        }
        return definition;
    }

    private Definition lookUp(String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(LOOK_UP)) {
            // Outside the search path the driver gives "schema"."name".
            statement.setBoolean(1, name.startsWith("\""));
            statement.setString(2, name);
            statement.setString(3, name);
            try (ResultSet row = statement.executeQuery()) {
                return row.next() ? definition(row) : new Plain();
            }
        }
    }

    private static Definition definition(ResultSet row) throws SQLException {
        if (row.getBoolean(2)) {
            return new Labels(
                    row.getString(1), List.of((String[]) row.getArray(7).getArray()));
        }
        String base = row.getString(4);
        if (base != null) {
            String schema = row.getString(6);
            String name = schema == null ? base : '"' + schema + "\".\"" + base + '"';
            return new Alias(new DatabaseType(row.getBoolean(5) ? Types.ARRAY : Types.OTHER, name, 0, 0));
        }
        return row.getBoolean(3) ? new Alias(new DatabaseType(Types.VARCHAR, "text", 0, 0)) : new Plain();
    }
}
