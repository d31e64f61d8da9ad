package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.dialect.mariadb.MariadbSyntax;
import io.yeshql.internal.dialect.mariadb.PlainMariadbSyntax;
import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.spring.internal.call.Procedure;
import io.yeshql.spring.internal.call.Protocol;
import io.yeshql.spring.internal.plan.ArgumentException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.QueryTimeoutException;

/** Calls to MariaDB. */
public class MariadbProtocol implements Protocol {
    private static final int LOCK_WAIT_TIMEOUT = 1205;
    private static final int INTERRUPTED = 1317;
    private static final int NO_DEFAULT = 1364;
    private static final int STATEMENT_TIMEOUT = 1969;

    /** For each connection that a stream occupies, what reads the rest of it. */
    private static final ByConnection<Runnable> STREAMS = new ByConnection<>();

    private final Syntax syntax;
    private final boolean backslashEscapes;

    public MariadbProtocol(Syntax syntax) {
        this.syntax = syntax;
        this.backslashEscapes = syntax.lexicon().contains(Lexicon.BACKSLASH_ESCAPES);
    }

    @Override
    public long changed(PreparedStatement statement, Body.Statement body) throws SQLException {
        return Protocol.largeCount(statement);
    }

    @Override
    public void makeWay(Connection connection) throws SQLException {
        Runnable readRest = STREAMS.get(connection);
        if (readRest != null) {
            readRest.run();
        }
    }

    /** Only a backslash can be read in two ways, so no other text costs a question. */
    @Override
    public void checkReading(Connection connection, String sql) throws SQLException {
        if (sql.indexOf('\\') >= 0
                && KnownSession.of(connection).takesBackslashEscapes(connection) != backslashEscapes
                && !Outline.of(sql, new MariadbSyntax())
                        .nodes()
                        .equals(Outline.of(sql, new PlainMariadbSyntax()).nodes())) {
            throw new ArgumentException(
                    "this connection and the first differ in NO_BACKSLASH_ESCAPES, which decides where"
                            + " one of its strings ends; give all the same sql_mode, or pass that text as an argument");
        }
    }

    /**
     * MariaDB's driver sends a batch of inserts as one command, and with useBulkStmts any batch. In that the server runs
     * a sub-query for the first element alone, and refuses INSERT ... SELECT.
     */
    @Override
    public boolean canBatch(Connection connection, String sql) throws SQLException {
        if (!sql.toUpperCase(Locale.ROOT).contains("SELECT")) {
            return true;
        }
        Outline outline = Outline.of(sql, syntax);
        if (Nodes.deep(outline.nodes()).stream().noneMatch(node -> node.is("SELECT"))) {
            return true;
        }
        DatabaseMetaData driver = connection.getMetaData();
        boolean inserts = !List.of("UPDATE", "DELETE").contains(outline.firstWord());
        return !driver.getDriverName().startsWith("MariaDB")
                || !(inserts || String.valueOf(driver.getURL()).contains("useBulkStmts=true"));
    }

    /** With rewriteBatchedStatements the driver joins statements on one line, where a comment would take in the next. */
    @Override
    public String forBatch(String sql) {
        String lastLine = sql.substring(sql.lastIndexOf('\n') + 1);
        return lastLine.contains("--") || lastLine.contains("#") ? sql + "\n" : sql;
    }

    @Override
    public void stream(Statement statement, int fetchSize) throws SQLException {
        Connection connection = statement.getConnection();
        KnownSession.of(connection).learnZone(connection);
        statement.setFetchSize(ConnectorJ.readsRowByRow(connection) ? ConnectorJ.ROW_BY_ROW : fetchSize);
    }

    /** MariaDB's driver makes way by itself. */
    @Override
    public @Nullable Runnable occupy(Statement statement, Runnable readRest) throws SQLException {
        return statement.getFetchSize() == ConnectorJ.ROW_BY_ROW
                ? STREAMS.put(statement.getConnection(), readRest)
                : null;
    }

    @Override
    public void recover(Statement statement) throws SQLException {
        if (!statement.isClosed() && statement.getFetchSize() == ConnectorJ.ROW_BY_ROW) {
            ConnectorJ.closeForgottenResult(statement.getConnection());
        }
    }

    @Override
    public @Nullable Class<? extends DataAccessException> kindOf(SQLException failure) {
        return switch (failure.getErrorCode()) {
            case LOCK_WAIT_TIMEOUT -> CannotAcquireLockException.class;
            // Spring knows it only by its class, which a batch hides.
            case STATEMENT_TIMEOUT -> QueryTimeoutException.class;
            // How MySQL's driver reports a time-out of a change that the server has prepared.
            case INTERRUPTED -> QueryTimeoutException.class;
            case NO_DEFAULT -> DataIntegrityViolationException.class;
            // A batch of MySQL's driver wraps a time-out that has neither a code nor a state.
            default -> failure.getCause() instanceof SQLTimeoutException ? QueryTimeoutException.class : null;
        };
    }

    @Override
    public Optional<Procedure> procedure(Connection connection, String sql) throws SQLException {
        return OutParameters.of(connection, sql);
    }
}
