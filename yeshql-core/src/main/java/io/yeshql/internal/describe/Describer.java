package io.yeshql.internal.describe;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.describe.Description.Described;
import io.yeshql.internal.describe.Description.Rejected;
import io.yeshql.internal.describe.Description.Unverified;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import io.yeshql.internal.outline.TableUse;
import io.yeshql.internal.text.Location;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Describes statements on one connection. It runs none of them and leaves a transaction of the caller as it was.
 * Closing it restores the connection, which stays open.
 */
public final class Describer implements AutoCloseable {

    private static final int SECONDS_TO_ANSWER = 5;

    private static final String NO_RETURNING =
            "\nThis database has no RETURNING; it is served only on an INSERT, for a list of plain column names.";

    /** What a step gives that hands its answer over in another way. */
    static final Description ANSWERED = new Unverified("");

    private final StandardDriver driver;
    private final Probes probes;
    private final Dialect dialect;

    public Describer(Connection connection, Dialect dialect) throws SQLException {
        this.dialect = dialect;
        this.driver = dialect.driver(connection);
        this.probes = new Probes(driver, dialect.syntax());
    }

    /**
     * Describes one form of a query that is not a script.
     *
     * @throws SQLException only when the connection is lost
     */
    public Description describe(Query query, RenderedSql rendered, NullBinding nulls) throws SQLException {
        return describe(query, rendered, nulls, true);
    }

    /** The types of the parameters can cost a round trip of their own. Where they are not wanted, there are none. */
    public Description describe(Query query, RenderedSql rendered, NullBinding nulls, boolean withParameters)
            throws SQLException {
        Candidate candidate = new Candidate((Body.Statement) query.body(), rendered, dialect.syntax());
        Optional<String> obstacle = driver.obstacle(candidate);
        if (obstacle.isPresent()) {
            return new Unverified(obstacle.get());
        }
        try {
            return driver.isolated(() -> prepare(candidate, nulls, withParameters));
        } catch (SQLException e) {
            return failed(candidate, e);
        }
    }

    /**
     * Says so if a form has a name in double quotes that is no column. Each row would be read,
     * and compared, as if it held the text of that name.
     */
    public Optional<String> nameTakenForString(Query query, String sql) throws SQLException {
        String quote = dialect.syntax().strictQuote();
        if (quote.isEmpty() || sql.indexOf('"') < 0) {
            return Optional.empty();
        }
        StringBuilder strict = new StringBuilder(sql);
        List<Node> nodes = Nodes.deep(Outline.of(sql, dialect.syntax()).nodes());
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if (node.form() == Node.Form.QUOTED_NAME && node.text().startsWith("\"")) {
                strict.replace(node.start(), node.end(), quote + node.name().replace(quote, quote + quote) + quote);
            }
        }
        Optional<String> refusal = sql.contentEquals(strict) ? Optional.empty() : refusal(query, strict.toString());
        // A form that cannot be described yet may be refused whatever its quotes.
        return refusal.isEmpty() || refusal.equals(refusal(query, sql))
                ? Optional.empty()
                : refusal.map(words -> "has a name in double quotes that is taken for a string: " + words);
    }

    private Optional<String> refusal(Query query, String sql) throws SQLException {
        RenderedSql rendered = new RenderedSql(sql, List.of(), null, new TreeMap<>());
        return describe(query, rendered, NullBinding.NONE, false) instanceof Rejected rejected
                ? Optional.of(rejected.message())
                : Optional.empty();
    }

    /**
     * The column or expression that a placeholder's value is compared with, stored in or cast to, else one that stands
     * beside it in a CASE, a COALESCE or a union. Empty where the outline or the database cannot tell.
     *
     * @throws SQLException where circumstances keep the database from answering, as do the methods below
     */
    public Optional<Counterpart> met(Slot slot) throws SQLException {
        return probes.met(slot);
    }

    public Optional<Counterpart> typeOf(Expression expression) throws SQLException {
        return probes.typeOf(expression);
    }

    public Optional<Counterpart> typeOf(Meeting.Stored stored) throws SQLException {
        return probes.typeOf(stored);
    }

    /** Those of a table or a view. */
    public List<Counterpart> columnsOf(TableUse table) throws SQLException {
        return probes.columnsOf(table);
    }

    /** Whether the database still describes it as it did. */
    public boolean holds(Counterpart known) throws SQLException {
        return probes.holds(known);
    }

    /** With its table and what is known of NULL, which takes further questions; and without a type that the driver made up. */
    public DescribedColumn inFull(Counterpart known) throws SQLException {
        if (known.probe().isEmpty()) {
            return new DescribedColumn(known.column(), false, "", "");
        }
        Candidate read = probes.candidate(known.probe());
        return driver.isolated(() -> prepare(read, NullBinding.NONE, false)) instanceof Described described
                        && described.columns() instanceof Columns.Known all
                ? all.columns().get(known.column().index() - 1)
                : new DescribedColumn(known.column(), false, "", "");
    }

    /**
     * The types that the database gives the placeholders of a statement, where these nulls leave them open. None where
     * it cannot be asked.
     *
     * @throws SQLException also where the database refuses the statement
     */
    public List<Optional<DatabaseType>> parameters(String sql, int count, NullBinding nulls) throws SQLException {
        List<Optional<DatabaseType>> types = new ArrayList<>();
        if (driver.obstacle(probes.candidate(sql)).isEmpty()) {
            driver.isolated(() -> {
                try (PreparedStatement statement = driver.prepare(sql)) {
                    nulls.bind(statement);
                    types.addAll(driver.parameters(statement, count));
                }
                return ANSWERED;
            });
        }
        return types;
    }

    private Description prepare(Candidate candidate, NullBinding nulls, boolean withParameters) throws SQLException {
        Columns columns;
        List<Optional<DatabaseType>> parameters;
        try (PreparedStatement statement = driver.prepare(candidate.sql())) {
            try {
                if (driver.needsTypedNulls()) {
                    nulls.bind(statement);
                }
            } catch (SQLException | RuntimeException e) {
                return new Unverified("its parameters could not be set to null: " + e.getMessage());
            }
            columns = driver.columns(statement, candidate);
            parameters = withParameters ? driver.parameters(statement, candidate.placeholders()) : List.of();
        }
        if (columns instanceof Columns.Unknown && !driver.checksWhenPreparing()) {
            return new Unverified("the driver tells nothing about it before it runs");
        }
        Body.Keys keys = candidate.rendered().keys();
        return keys == null ? new Described(columns, parameters) : withKeys(candidate, keys, parameters);
    }

    private Description withKeys(Candidate insert, Body.Keys keys, List<Optional<DatabaseType>> parameters)
            throws SQLException {
        String select = "SELECT " + String.join(", ", keys.columns()) + " FROM " + keys.table();
        try (PreparedStatement statement = driver.prepare(select)) {
            return new Described(driver.columns(statement, insert), parameters);
        } catch (SQLException e) {
            if (!driver.blamesStatement(e)) {
                throw e;
            }
            // Inserting into a table needs no right to read it.
            return driver.deniesAccess(e)
                    ? new Described(new Columns.Unknown(), parameters)
                    : new Rejected(driver.words(e), returningKeyword(insert));
        }
    }

    private static @Nullable Location returningKeyword(Candidate insert) {
        Body.Returning clause = insert.statement().returning();
        return clause != null && clause.parts().get(0) instanceof SqlPart.Text text
                ? text.at().plus(text.sql().length() - text.sql().stripLeading().length())
                : null;
    }

    private Description failed(Candidate candidate, SQLException failure) throws SQLException {
        if (driver.blamesStatement(failure) && !driver.mayStillRun(candidate, failure)) {
            int offset = driver.offset(candidate, failure);
            String hint = !dialect.syntax().hasReturning()
                            && candidate.outline().returning().isPresent()
                    ? NO_RETURNING
                    : "";
            return new Rejected(
                    driver.words(failure) + hint,
                    offset < 0 ? null : candidate.rendered().locate(offset));
        }
        if (!driver.connection.isValid(SECONDS_TO_ANSWER)) {
            throw failure;
        }
        return new Unverified(driver.words(failure));
    }

    @Override
    public void close() throws SQLException {
        driver.restore();
    }
}
