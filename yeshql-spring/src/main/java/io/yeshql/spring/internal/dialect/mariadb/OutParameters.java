package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.spring.internal.call.Procedure;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * The server writes an OUT parameter only to a variable. So the arguments go into session variables, the CALL takes
 * those, and a SELECT reads them back under the parameters' names.
 */
record OutParameters(String sql, String call, String select) implements Procedure {
    private static final String PARAMETERS =
            "SELECT PARAMETER_NAME, PARAMETER_MODE, DATA_TYPE, NUMERIC_SCALE FROM information_schema.PARAMETERS"
                    + " WHERE SPECIFIC_SCHEMA = COALESCE(?, DATABASE()) AND SPECIFIC_NAME = ? AND ROUTINE_TYPE = 'PROCEDURE' ORDER BY ORDINAL_POSITION";

    /** Empty for a procedure that has none, or is not found. */
    static Optional<Procedure> of(Connection connection, String sql) throws SQLException {
        Syntax syntax = Dialect.MARIADB.syntax();
        List<Node> nodes = Outline.of(sql, syntax).nodes();
        int end = Nodes.endOfPath(nodes, 1);
        Iterator<List<Node>> given =
                Nodes.splitAtCommas(Nodes.get(nodes, end).children()).iterator();
        List<String> assignments = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(PARAMETERS)) {
            statement.setString(1, end > 2 ? nodes.get(1).name() : null);
            statement.setString(2, Nodes.get(nodes, end - 1).name());
            try (ResultSet parameter = statement.executeQuery()) {
                while (parameter.next() && given.hasNext()) {
                    List<Node> argument = given.next();
                    boolean own = argument.size() == 2 && argument.get(0).is("@");
                    String variable = own ? Nodes.text(argument) : "@yeshql_" + arguments.size();
                    if (!own) {
                        assignments.add(variable + " = " + Nodes.text(argument));
                    }
                    arguments.add(variable);
                    if (!parameter.getString(2).equals("IN")) {
                        columns.add(typed(variable, parameter.getString(3), parameter.getInt(4)) + " AS "
                                + syntax.quoted(parameter.getString(1)));
                    }
                }
            }
        }
        return columns.isEmpty() || given.hasNext()
                ? Optional.empty()
                : Optional.of(new OutParameters(
                        assignments.isEmpty() ? "DO 0" : "SET " + String.join(", ", assignments),
                        "CALL " + Nodes.text(nodes.subList(1, end)) + "(" + String.join(", ", arguments) + ")",
                        "SELECT " + String.join(", ", columns)));
    }

    /** A variable keeps few types, and none when it is NULL. */
    private static String typed(String variable, String type, int scale) {
        String cast = switch (type) {
            case "tinyint", "smallint", "mediumint", "int", "bigint", "decimal", "bit", "year" ->
                "DECIMAL(65, " + scale + ")";
            case "float", "double" -> "DOUBLE";
            case "date" -> "DATE";
            case "datetime", "timestamp" -> "DATETIME(6)";
            case "time" -> "TIME(6)";
            default -> type.contains("binary") || type.contains("blob") ? "BINARY" : "CHAR";
        };
        return "CAST(" + variable + " AS " + cast + ")";
    }

    @Override
    public ResultSet rows(PreparedStatement prepared) throws SQLException {
        prepared.execute();
        Statement statement = prepared.getConnection().createStatement();
        try {
            statement.setQueryTimeout(prepared.getQueryTimeout());
            ResultSet rows = statement.execute(call) ? statement.getResultSet() : statement.executeQuery(select);
            statement.closeOnCompletion();
            return rows;
        } catch (SQLException | RuntimeException e) {
            JdbcUtils.closeStatement(statement);
            throw e;
        }
    }
}
