package io.yeshql.spring.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Outline;
import io.yeshql.testing.Scratch;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.springframework.jdbc.core.ResultSetExtractor;

/** One connection to a database of its own, whose values all go through {@link Values}. */
final class Session implements AutoCloseable {

    final Values values;
    final Connection connection;
    final Dialect dialect;
    private final Scratch scratch;

    Session(Scratch scratch, Dialect dialect) throws SQLException {
        this.scratch = scratch;
        this.dialect = dialect;
        values = new Values(dialect, JsonMapping.standalone(getClass().getClassLoader()));
        connection = scratch.pool().getConnection();
    }

    static ValueType type(Scalar scalar) {
        return new ValueType.Builtin(scalar);
    }

    static ValueType listOf(ValueType element) {
        return new ValueType.ArrayOf(List.class, element, true);
    }

    Session execute(String... statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
        return this;
    }

    /** An empty table t with one column v; temporary where that saves writing to disk. */
    Session table(String columnType) throws SQLException {
        boolean inMemory = dialect == Dialect.H2 || dialect == Dialect.STANDARD;
        return execute(
                "DROP TABLE IF EXISTS t",
                "CREATE " + (inMemory ? "" : "TEMPORARY") + " TABLE t (v " + columnType + ")");
    }

    Session insert(ValueType type, Object value) throws SQLException {
        try (PreparedStatement statement = prepare("INSERT INTO t (v) VALUES (?)", type, value)) {
            statement.executeUpdate();
        }
        return this;
    }

    PreparedStatement prepare(String sql, ValueType type, Object value) throws SQLException {
        List<Binder> binders = binders(sql, type);
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < binders.size(); i++) {
            binders.get(i).bind(statement, i + 1, value);
        }
        return statement;
    }

    /** With the same type at every placeholder. */
    List<Binder> binders(String sql, ValueType type) throws SQLException {
        var arguments = Collections.nCopies(
                Outline.of(sql, dialect.syntax()).slots().size(), new Surroundings.Argued(":v", type));
        try (Describer describer = new Describer(connection, dialect)) {
            return values
                    .choose(new Surroundings(sql, dialect, arguments, () -> describer, Setbacks.NONE))
                    .bindings()
                    .stream()
                    .map(Binding::binder)
                    .toList();
        }
    }

    int count(String condition, ValueType type, Object value) throws SQLException {
        try (PreparedStatement statement = prepare("SELECT count(*) FROM t WHERE " + condition, type, value);
                ResultSet row = statement.executeQuery()) {
            row.next();
            return row.getInt(1);
        }
    }

    Object read(ValueType type) throws SQLException {
        return read(type, Object.class, true);
    }

    Object read(ValueType type, Class<?> target, boolean nullable) throws SQLException {
        List<Object> all = readAll("SELECT v FROM t", type, target, nullable);
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    List<Object> readAll(String sql, ValueType type, Class<?> target, boolean nullable) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet rows = statement.executeQuery()) {
            MethodHandle reader = values.reader(
                    type, target, nullable, Column.of(rows.getMetaData()).get(0));
            assertThat(reader.type()).isEqualTo(MethodType.methodType(target, ResultSet.class));
            MethodHandle boxing = reader.asType(MethodType.genericMethodType(1));
            List<Object> all = new ArrayList<>();
            while (rows.next()) {
                all.add(Handles.apply(boxing, rows));
            }
            return all;
        }
    }

    Connection anotherConnection() throws SQLException {
        return scratch.pool().getConnection();
    }

    Column column() throws SQLException {
        return query("SELECT v FROM t", rows -> Column.of(rows.getMetaData()).get(0));
    }

    /** The value in t as the database itself prints it. */
    String stored() throws SQLException {
        String text = switch (dialect.id()) {
            case "sqlite" -> "quote(v)";
            case "mariadb", "mysql" -> "CAST(v AS CHAR)";
            default -> "CAST(v AS VARCHAR)";
        };
        return query("SELECT " + text + " FROM t", rows -> rows.next() ? rows.getString(1) : "no row");
    }

    <T> T query(String sql, ResultSetExtractor<T> extractor) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet rows = statement.executeQuery()) {
            return extractor.extractData(rows);
        }
    }

    @Override
    public void close() throws SQLException {
        try (scratch) {
            connection.close();
        }
    }
}
