package io.yeshql.internal.dialect.mariadb;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.describe.Candidate;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.describe.Extensions;
import io.yeshql.internal.describe.StandardDriver;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.TableUse;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The drivers of MariaDB and MySQL. Both put values into the text themselves, unless they are told otherwise. */
public class MariadbDriver extends StandardDriver {

    private static final int SYNTAX_ERROR = 1064;
    private static final Set<Integer> ACCESS_DENIED = Set.of(1142, 1143);

    /** Out of memory, a lock, a read-only server, not preparable, too many prepared statements, a proxy's refusal. */
    private static final Set<Integer> CIRCUMSTANCES = Set.of(1037, 1041, 1105, 1205, 1226, 1290, 1295, 1461, 1836);

    /** What is selected or ordered by is not what is grouped by, or not among the DISTINCT columns. */
    private static final Set<Integer> UNEQUAL_EXPRESSIONS = Set.of(1055, 3065);

    private static final Set<String> CHANGES = Set.of("INSERT", "UPDATE", "DELETE", "REPLACE");
    private static final Pattern NEAR = Pattern.compile("near '(.*?)(\\.\\.\\.)?' at line (\\d+)$", Pattern.DOTALL);

    private final @Nullable Object connectorJ;
    private final boolean wouldExecute;

    public MariadbDriver(Connection pooled) throws SQLException {
        super(pooled);
        connectorJ = Extensions.unwrap(connection, "com.mysql.cj.jdbc.JdbcConnection")
                .orElse(null);
        wouldExecute =
                connectorJ == null && connection.getMetaData().getDriverName().startsWith("MySQL");
    }

    @Override
    protected Optional<String> obstacle(Candidate candidate) {
        if (wouldExecute) {
            return Optional.of("a wrapper hides MySQL's driver, which would run it in order to describe it");
        }
        return candidate.verb().equals("CALL")
                ? Optional.of("the database looks for a procedure only when it is called")
                : super.obstacle(candidate);
    }

    /** MariaDB checks a RETURNING clause but does not describe it; a SELECT of the same list it does. */
    @Override
    protected Columns withoutColumns(Candidate candidate) throws SQLException {
        Clause returning = candidate.outline().returning().orElse(null);
        if (returning == null) {
            return CHANGES.contains(candidate.verb()) ? new Columns.None() : new Columns.Unknown();
        }
        List<TableUse> targets = candidate.outline().main().targets();
        if (targets.size() != 1) {
            return new Columns.Unknown();
        }
        String select = "SELECT" + candidate.sql().substring(returning.first().end()) + "\nFROM "
                + Nodes.text(targets.get(0).path());
        try (PreparedStatement statement = prepare(select)) {
            return columns(statement, candidate);
        } catch (SQLException e) {
            return new Columns.Unknown();
        }
    }

    @Override
    protected List<Column> columnsOf(ResultSetMetaData metaData) throws SQLException {
        return SetColumns.named(Column.of(metaData), metaData);
    }

    @Override
    protected boolean blamesStatement(SQLException failure) {
        return failure.getErrorCode() > 0
                && !CIRCUMSTANCES.contains(failure.getErrorCode())
                && hasState(failure, "42", "21", "22", "23", "3D", "HY000");
    }

    /** The server takes no placeholder in {@code SEPARATOR ?} or {@code SHOW … LIKE ?}, but a call sends a literal. */
    @Override
    protected boolean mayStillRun(Candidate candidate, SQLException failure) {
        if (UNEQUAL_EXPRESSIONS.contains(failure.getErrorCode())) {
            return isAcceptedWithEqualArguments(candidate);
        }
        String sql = candidate.sql();
        int stop = offset(candidate, failure);
        if (!sql.startsWith("?", stop)) {
            return false;
        }
        String withLiteral = sql.substring(0, stop) + "''" + sql.substring(stop + 1);
        try (PreparedStatement statement = prepare(withLiteral)) {
            statement.getMetaData();
            return true;
        } catch (SQLException e) {
            return e.getErrorCode() != SYNTAX_ERROR || offset(withLiteral, e) > stop;
        }
    }

    /** To the server no two placeholders are the same, so neither are two expressions that hold one. */
    private boolean isAcceptedWithEqualArguments(Candidate candidate) {
        String withLiterals = Nodes.text(candidate.outline().nodes(), placeholder -> "1");
        try (PreparedStatement statement = prepare(withLiterals)) {
            statement.getMetaData();
            return true;
        } catch (SQLException e) {
            return !UNEQUAL_EXPRESSIONS.contains(e.getErrorCode());
        }
    }

    /** The server guesses the type of a placeholder, where a call sends a literal that has its own. */
    @Override
    protected DescribedColumn column(ResultSetMetaData metaData, Column column, Candidate candidate)
            throws SQLException {
        DescribedColumn described = super.column(metaData, column, candidate);
        boolean stored = !described.table().isEmpty()
                && !metaData.getCatalogName(column.index()).isEmpty();
        return !stored && ArgumentTyping.decides(candidate.outline(), column.index() - 1, metaData.getColumnCount())
                ? new DescribedColumn(untyped(column), described.nullable(), described.table(), described.baseColumn())
                : described;
    }

    @Override
    protected boolean deniesAccess(SQLException failure) {
        return ACCESS_DENIED.contains(failure.getErrorCode());
    }

    @Override
    protected String words(SQLException failure) {
        return super.words(failure)
                .replaceFirst("^\\(conn[=:]\\d+\\) ", "")
                .replaceFirst("(?s)\nQuery is: .*", "")
                .replaceFirst("; check the manual .*? to use (near '[^\n]*?)(?:\n(?s:.*))?' at line \\d+$", " $1'");
    }

    @Override
    protected int offset(Candidate candidate, SQLException failure) {
        return offset(candidate.sql(), failure);
    }

    /** A syntax error quotes the rest of the statement, cut short with dots, and names the line. */
    private static int offset(String sql, SQLException failure) {
        Matcher near = NEAR.matcher(String.valueOf(failure.getMessage()));
        if (failure.getErrorCode() != SYNTAX_ERROR || !near.find()) {
            return -1;
        }
        String rest = near.group(1);
        if (near.group(2) == null && sql.stripTrailing().endsWith(rest)) {
            return sql.stripTrailing().length() - rest.length();
        }
        int lineStart = 0;
        for (int line = Integer.parseInt(near.group(3)); line > 1; line--) {
            lineStart = sql.indexOf('\n', lineStart) + 1;
        }
        return sql.indexOf(rest, lineStart);
    }

    @Override
    protected boolean checksWhenPreparing() {
        return true;
    }

    /** MySQL's driver, which also reaches MariaDB, describes a statement that it has prepared itself by running it. */
    @Override
    protected PreparedStatement prepare(String sql) throws SQLException {
        return connectorJ == null
                ? super.prepare(sql)
                : (PreparedStatement) Extensions.call(connectorJ, "serverPrepareStatement", String.class, sql);
    }
}
