package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Query;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.row.RowException;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DataRetrievalFailureException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.PermissionDeniedDataAccessException;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.dao.RecoverableDataAccessException;
import org.springframework.dao.TransientDataAccessResourceException;
import org.springframework.dao.TypeMismatchDataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.UncategorizedSQLException;

/**
 * Makes a failed call name its query. Spring's exception is made again, of the same class and with the same cause,
 * because its message repeats the driver's, and drivers quote the values that they refuse.
 */
public final class Failures {
    private static final Map<Class<?>, BiFunction<String, SQLException, DataAccessException>> KINDS = Map.ofEntries(
            Map.entry(DuplicateKeyException.class, DuplicateKeyException::new),
            Map.entry(DataIntegrityViolationException.class, DataIntegrityViolationException::new),
            Map.entry(CannotAcquireLockException.class, CannotAcquireLockException::new),
            Map.entry(PessimisticLockingFailureException.class, PessimisticLockingFailureException::new),
            Map.entry(ConcurrencyFailureException.class, ConcurrencyFailureException::new),
            Map.entry(QueryTimeoutException.class, QueryTimeoutException::new),
            Map.entry(TransientDataAccessResourceException.class, TransientDataAccessResourceException::new),
            Map.entry(RecoverableDataAccessException.class, RecoverableDataAccessException::new),
            Map.entry(DataAccessResourceFailureException.class, DataAccessResourceFailureException::new),
            Map.entry(CannotGetJdbcConnectionException.class, CannotGetJdbcConnectionException::new),
            Map.entry(PermissionDeniedDataAccessException.class, PermissionDeniedDataAccessException::new),
            Map.entry(InvalidDataAccessApiUsageException.class, InvalidDataAccessApiUsageException::new));

    private Failures() {}

    /** As {@code queries/users.sql:12: query 'findUser'}. */
    public static String subject(Query query) {
        return query.at().fileAndLine() + ": query '" + query.name() + "'";
    }

    /** For a failure before any statement has reached a database. */
    public static RuntimeException explain(Query query, RuntimeException thrown) {
        return explain(query, new Protocol() {}, "", thrown);
    }

    /** The position says where in a script the database refused. */
    static RuntimeException explain(Query query, Protocol protocol, String position, RuntimeException thrown) {
        if (thrown instanceof ValueException) {
            return new TypeMismatchDataAccessException(subject(query) + ": " + thrown.getMessage(), thrown.getCause());
        }
        if (thrown instanceof ArgumentException) {
            return new InvalidDataAccessApiUsageException(subject(query) + ": " + thrown.getMessage());
        }
        if (thrown instanceof RowException) {
            return new DataRetrievalFailureException(subject(query) + ": " + thrown.getMessage(), thrown.getCause());
        }
        // One that already names a query came out of the caller's code, such as a stream that feeds a batch.
        if (thrown instanceof DataAccessException translated
                && translated.getCause() instanceof SQLException cause
                && !namesAQuery(translated)) {
            return remake(query, protocol, position, translated, cause);
        }
        return thrown;
    }

    private static DataAccessException remake(
            Query query, Protocol protocol, String position, DataAccessException translated, SQLException cause) {
        Class<?> kind = translated instanceof UncategorizedSQLException
                ? Objects.<Class<?>>requireNonNullElse(protocol.kindOf(cause), translated.getClass())
                : translated.getClass();
        String message = subject(query) + " failed with SQL state "
                + Objects.requireNonNullElse(cause.getSQLState(), "none") + " and vendor code " + cause.getErrorCode()
                + position + "; the cause has the driver's message";
        if (kind == BadSqlGrammarException.class) {
            return new BadSqlGrammarException(message, query.describe(), cause);
        }
        if (kind == UncategorizedSQLException.class) {
            return new Uncategorized(message, query.describe(), cause);
        }
        var known = KINDS.get(kind);
        if (known != null) {
            return known.apply(message, cause);
        }
        // A class of the application's own translator, which only that can make.
        translated.addSuppressed(new IllegalStateException(message));
        return translated;
    }

    private static boolean namesAQuery(DataAccessException exception) {
        return String.valueOf(exception.getMessage()).contains("' failed with SQL state ");
    }

    /** Its superclass appends the driver's message to any that it is given. */
    private static final class Uncategorized extends UncategorizedSQLException {
        private final String message;

        Uncategorized(String message, String sql, SQLException cause) {
            super(message, sql, cause);
            this.message = message;
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized")
        public String getMessage() {
            return message;
        }
    }
}
