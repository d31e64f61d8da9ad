package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the catalog says of views, foreign keys and routines. Each is read when it is first asked for. */
public final class SchemaCatalog {

    private final Connection connection;
    private final Dialect dialect;
    private final Typing typing;
    private final Map<TableColumn, List<TableColumn>> referenced = new HashMap<>();
    private final Map<String, List<DatabaseType>> routines = new HashMap<>();
    private @Nullable String current;
    private @Nullable List<View> views;
    private @Nullable List<Relation> relations;

    /** A table or a view, as the catalog spells it. */
    private record Relation(@Nullable String schema, String name) {

        boolean isCalled(String qualifier, String table) {
            return name.equalsIgnoreCase(table)
                    && (qualifier.isEmpty() || schema == null || schema.equalsIgnoreCase(qualifier));
        }
    }

    private record View(Relation relation, String sql) {}

    public SchemaCatalog(Connection connection, Dialect dialect, Typing typing) {
        this.connection = connection;
        this.dialect = dialect;
        this.typing = typing;
    }

    /** The query of the view that has this column, where there is just one such view. */
    public Optional<Outline> viewOf(TableColumn column) throws SQLException {
        if (views == null) {
            views = readViews();
        }
        String schema = schemaOf(column);
        List<View> found = views.stream()
                .filter(view -> view.relation().isCalled(schema, column.table()))
                .toList();
        if (found.size() != 1) {
            return Optional.empty();
        }
        String sql = found.get(0).sql();
        List<Node> nodes = Outline.of(sql, dialect.syntax()).nodes();
        int start = Nodes.at(nodes, 0, "CREATE") ? Nodes.find(nodes, 0, "AS") + 1 : 0;
        return Optional.of(Outline.of(Nodes.text(Nodes.from(nodes, start)), dialect.syntax()));
    }

    /** The one that it names, else the current one, or nothing. */
    public String schemaOf(TableColumn column) throws SQLException {
        if (current == null) {
            current = Stream.of(connection.getSchema(), connection.getCatalog())
                    .filter(name -> name != null && !name.isEmpty())
                    .findFirst()
                    .orElse("");
        }
        return column.schema().isEmpty() ? current : column.schema();
    }

    private List<View> readViews() {
        List<View> all = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(typing.views())) {
            while (rows.next()) {
                Relation relation = new Relation(rows.getString(1), rows.getString(2));
                all.add(new View(relation, Objects.requireNonNullElse(rows.getString(3), "")));
            }
        } catch (SQLException noSuchCatalog) {
            return List.of();
        }
        return all;
    }

    /** The columns that this one refers to by a foreign key. */
    List<TableColumn> referencedBy(TableColumn column) throws SQLException {
        List<TableColumn> known = referenced.get(column);
        if (known == null) {
            known = new ArrayList<>();
            for (Relation table : relationsOf(column)) {
                try (ResultSet keys = connection
                        .getMetaData()
                        .getImportedKeys(connection.getCatalog(), table.schema(), table.name())) {
                    while (keys.next()) {
                        if (column.column().equalsIgnoreCase(keys.getString("FKCOLUMN_NAME"))) {
                            known.add(new TableColumn(
                                    Objects.requireNonNullElse(keys.getString("PKTABLE_SCHEM"), ""),
                                    keys.getString("PKTABLE_NAME"),
                                    Objects.requireNonNullElse(keys.getString("PKCOLUMN_NAME"), "")));
                        }
                    }
                }
            }
            referenced.put(column, known);
        }
        return known;
    }

    /** The names of the columns of a table or a view; none if there is no such table. */
    List<String> columnsBeside(TableColumn column) throws SQLException {
        List<String> names = new ArrayList<>();
        for (Relation table : relationsOf(column)) {
            try (ResultSet columns =
                    connection.getMetaData().getColumns(connection.getCatalog(), table.schema(), table.name(), "%")) {
                while (columns.next()) {
                    if (table.name().equalsIgnoreCase(columns.getString("TABLE_NAME"))) {
                        names.add(columns.getString("COLUMN_NAME"));
                    }
                }
            }
        }
        return names;
    }

    /** Those of the current schema, if the column names none and there are any. */
    private List<Relation> relationsOf(TableColumn column) throws SQLException {
        if (relations == null) {
            relations = new ArrayList<>();
            try (ResultSet tables = connection.getMetaData().getTables(connection.getCatalog(), null, "%", null)) {
                while (tables.next()) {
                    relations.add(new Relation(tables.getString("TABLE_SCHEM"), tables.getString("TABLE_NAME")));
                }
            }
        }
        String schema = schemaOf(column);
        List<Relation> named = relations.stream()
                .filter(table -> table.isCalled(column.schema(), column.table()))
                .toList();
        List<Relation> near = named.stream()
                .filter(table -> table.isCalled(schema, column.table()))
                .toList();
        return near.isEmpty() ? named : near;
    }

    /** The types of the parameters of a stored function or procedure; none if it is unknown or overloaded. */
    List<DatabaseType> parametersOf(String routine) throws SQLException {
        List<DatabaseType> known = routines.get(routine);
        if (known == null) {
            DatabaseMetaData catalog = connection.getMetaData();
            try (ResultSet columns = catalog.getProcedureColumns(connection.getCatalog(), null, routine, "%")) {
                known = parameters(columns, routine);
            }
            if (known.isEmpty()) {
                try (ResultSet columns = catalog.getFunctionColumns(connection.getCatalog(), null, routine, "%")) {
                    known = parameters(columns, routine);
                } catch (java.sql.SQLFeatureNotSupportedException noFunctions) {
                    known = List.of();
                }
            }
            routines.put(routine, known);
        }
        return known;
    }

    private static List<DatabaseType> parameters(ResultSet columns, String routine) throws SQLException {
        Map<Integer, DatabaseType> types = new TreeMap<>();
        boolean overloaded = false;
        while (columns.next()) {
            int position = columns.getInt("ORDINAL_POSITION");
            if (position > 0 && routine.equalsIgnoreCase(columns.getString(3))) {
                DatabaseType type = new DatabaseType(
                        columns.getInt("DATA_TYPE"),
                        Objects.requireNonNullElse(columns.getString("TYPE_NAME"), ""),
                        columns.getInt("PRECISION"),
                        columns.getInt("SCALE"));
                overloaded |= types.put(position, type) != null;
            }
        }
        return overloaded ? List.of() : List.copyOf(types.values());
    }
}
