package io.yeshql.internal.dialect.h2;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.Candidate;
import io.yeshql.internal.describe.StandardDriver;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** H2, which compiles a statement as it is prepared. */
public final class H2Driver extends StandardDriver {

    private static final int NOT_ENOUGH_RIGHTS = 90096;

    /** The statement as a syntax error quotes it, up to the mark: quotes doubled, line ends and the like escaped. */
    private static final Pattern MARKED =
            Pattern.compile("^Syntax error in SQL statement \"(.*?)\\[\\*]", Pattern.DOTALL);

    private static final Pattern ESCAPE = Pattern.compile("\"\"|\\\\\\\\|\\\\\\p{XDigit}{4}|(\\\\\\+\\p{XDigit}{6})");

    public H2Driver(Connection pooled) throws SQLException {
        super(pooled);
    }

    /** Once a parameter is set, H2 reports the type of its value in place of the type that it expects. */
    @Override
    protected boolean needsTypedNulls() {
        return false;
    }

    @Override
    protected boolean isMadeUp(DatabaseType type) {
        return super.isMadeUp(type)
                || type.name().equals("UNKNOWN")
                || (type.jdbcType() == Types.VARCHAR && type.precision() == 0);
    }

    @Override
    protected List<Optional<DatabaseType>> parameters(PreparedStatement statement, int count) throws SQLException {
        return reportedParameters(statement, count);
    }

    /** H2 has states of its own for most mistakes, but sorts its exceptions well. */
    @Override
    protected boolean blamesStatement(SQLException failure) {
        return failure instanceof java.sql.SQLSyntaxErrorException
                || failure instanceof java.sql.SQLDataException
                || deniesAccess(failure)
                || hasState(failure, "42", "21", "07", "HY004", "HYC00");
    }

    @Override
    protected boolean deniesAccess(SQLException failure) {
        return failure.getErrorCode() == NOT_ENOUGH_RIGHTS;
    }

    @Override
    protected String words(SQLException failure) {
        return super.words(failure)
                .replaceFirst("(?s); SQL statement:\n.*| \\[\\d+-\\d+]$", "")
                .replaceFirst("(?s)^Syntax error in SQL statement \".*?\"(; expected \".*)?$", "Syntax error$1");
    }

    @Override
    protected int offset(Candidate candidate, SQLException failure) {
        Matcher marked = MARKED.matcher(String.valueOf(failure.getMessage()));
        return marked.find()
                ? ESCAPE.matcher(marked.group(1))
                        .replaceAll(escape -> escape.group(1) == null ? "." : "..")
                        .length()
                : -1;
    }

    @Override
    protected boolean checksWhenPreparing() {
        return true;
    }
}
