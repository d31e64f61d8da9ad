package io.yeshql.spring.internal.verify;

import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.InvalidQueriesException;
import io.yeshql.spring.internal.load.BoundQuery;
import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.spring.internal.load.Database;
import io.yeshql.spring.internal.load.LoadedFile;
import io.yeshql.spring.internal.plan.Planner;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.ConnectionCallback;

/** Verifies every query of an application, and remembers how each went. */
public final class Verification {
    private static final Log LOG = LogFactory.getLog("io.yeshql");
    private static final int SECONDS_TO_ANSWER = 5;
    private static final String REMEDY =
            "Correct the queries above, or the schema. Mark a query or a file with '-- @unchecked' if"
                    + " its tables are made at run time. To start anyway, set yeshql.verify=warn or yeshql.verify=off.";

    private final Catalog catalog;
    private final Mode mode;
    private volatile IdentityHashMap<BoundQuery, Verdict> verdicts = new IdentityHashMap<>();

    public Verification(Catalog catalog, Mode mode) {
        this.catalog = catalog;
        this.mode = mode;
    }

    /** What a query that its database rejects does to start-up. */
    public enum Mode {
        /** Stop it. */
        FAIL,
        /** Log a warning. */
        WARN,
        /** Nothing: the database is not asked. */
        OFF
    }

    /** The preparation runs first, unless there is nothing to verify. */
    public void run(Runnable preparation) {
        if (mode == Mode.OFF || catalog.files().isEmpty()) {
            return;
        }
        preparation.run();
        IdentityHashMap<BoundQuery, Verdict> found = new IdentityHashMap<>();
        for (Database database : catalog.databases()) {
            List<LoadedFile> files = catalog.files().stream()
                    .filter(file -> file.database() == database && !file.provisional())
                    .toList();
            if (!files.isEmpty()) {
                verify(database, files, found);
            }
        }
        verdicts = found;
        Diagnostics all = new Diagnostics();
        found.values().forEach(verdict -> verdict.findings().forEach(all::add));
        (mode == Mode.FAIL ? all.warnings() : all.all()).forEach(finding -> LOG.warn(finding.render()));
        if (mode == Mode.FAIL && all.hasErrors()) {
            throw new InvalidQueriesException(all.errors(), REMEDY);
        }
    }

    public Verdict verdictOf(BoundQuery query) {
        if (mode == Mode.OFF) {
            return Verdict.unchecked("yeshql.verify is off");
        }
        Verdict verdict = verdicts.get(query);
        return verdict != null ? verdict : Verdict.unverified("its database could not be reached at start-up");
    }

    private static void verify(Database database, List<LoadedFile> files, IdentityHashMap<BoundQuery, Verdict> found) {
        Deque<Waiting> waiting = new ArrayDeque<>();
        files.forEach(file -> file.bound()
                .queries()
                .forEach(query -> waiting.add(new Waiting(query, file.bound().planner()))));
        new SideBySide(database, waiting).soundQueries().forEach(found::put);
        waiting.removeIf(each -> found.containsKey(each.query()));
        // A query that costs the connection leaves the rest to the next one.
        while (!waiting.isEmpty()) {
            int before = waiting.size();
            try {
                database.template().getJdbcOperations().execute((ConnectionCallback<Boolean>) connection -> {
                    verify(connection, database.product().dialect(), waiting, found);
                    return true;
                });
            } catch (DataAccessException e) {
                if (waiting.size() == before) {
                    LOG.warn("The database of '" + database.name()
                            + "' cannot be reached, so not all its queries are verified. " + e.getMostSpecificCause());
                    return;
                }
            }
        }
    }

    private static void verify(
            Connection connection, Dialect dialect, Deque<Waiting> waiting, IdentityHashMap<BoundQuery, Verdict> found)
            throws SQLException {
        try (Describer describer = new Describer(connection, dialect)) {
            for (Waiting next = waiting.poll(); next != null; next = waiting.poll()) {
                try {
                    found.put(next.query(), new QueryCheck(next.query(), next.planner()).run(connection, describer));
                } catch (SQLException | RuntimeException e) {
                    found.put(next.query(), Verdict.unverified("asking the database failed: " + e));
                    if (!connection.isValid(SECONDS_TO_ANSWER)) {
                        throw e instanceof SQLException lost ? lost : new SQLException(e);
                    }
                }
            }
        }
    }

    record Waiting(BoundQuery query, Planner planner) {}
}
