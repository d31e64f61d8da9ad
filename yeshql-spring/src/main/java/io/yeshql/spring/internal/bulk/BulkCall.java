package io.yeshql.spring.internal.bulk;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.call.CallListener;
import io.yeshql.spring.internal.call.Failures;
import io.yeshql.spring.internal.call.Invocation;
import io.yeshql.spring.internal.call.Statements;
import io.yeshql.spring.internal.call.Target;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.plan.Variant;
import io.yeshql.spring.internal.row.RowReaders;
import io.yeshql.spring.internal.row.RowType;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.jdbc.core.ConnectionCallback;

/** Inserts all the elements or none, in a transaction of its own where there is none. */
public final class BulkCall implements Invocation {

    private final Target target;
    private final Dialect dialect;
    private final BulkWays ways;
    private final Statements statements;
    private final boolean returning;

    private volatile @Nullable Route taken;

    /** That of the last call. */
    private volatile @Nullable InsertText text;

    public BulkCall(Target target, Dialect dialect, BulkWays ways) {
        this.target = target;
        this.dialect = dialect;
        this.ways = ways;
        this.statements = new Statements(target);
        this.returning = target.plan().rows() != null;
    }

    /** The route of the last call that had an element. */
    public Optional<Route> taken() {
        return Optional.ofNullable(taken);
    }

    /** The fastest route that the statement allows. A call may find that its table or connection does not. */
    public Route expected() {
        Query query = target.plan().query();
        Selection all = Selection.everything(query);
        RenderedSql rendered =
                returning ? RenderedSql.of(query, dialect, all) : RenderedSql.withoutReturning(query, dialect, all);
        return best(new InsertText(rendered.sql(), dialect.syntax()));
    }

    @Override
    public Object invoke(@Nullable Object[] arguments) {
        CallListener.Progress progress = target.started();
        Object result;
        try {
            if (!(arguments[0] instanceof Iterable<?> elements)) {
                throw new ArgumentException("the rows to insert are null");
            }
            result = Objects.requireNonNull(target.jdbc().execute((ConnectionCallback<Object>)
                    connection -> statements.atomically(connection, own -> insert(own, elements.iterator()))));
        } catch (RuntimeException | Error e) {
            throw target.failed(progress, 0, e);
        }
        if (progress != null) {
            progress.ended(result instanceof List<?> rows ? rows.size() : (Long) result, null);
        }
        return result;
    }

    private Object insert(Connection connection, Iterator<?> source) throws SQLException {
        if (!source.hasNext()) {
            return returning ? new ArrayList<>() : (Object) 0L;
        }
        @Nullable Object[] one = {source.next()};
        @Nullable Object[] prepared = target.variants().prepare(one);
        Variant variant = target.variants().select(prepared);
        try (BulkRun run = new BulkRun(connection, target, statements, variant, this::textOf, source);
                Inserter inserter = prepared.length > one.length
                        ? run.by(Route.rowByRow("it has a list within IN"))
                        : ways.open(run, best(run.insert()))) {
            inserter.add(one);
            taken = inserter.route();
            long count = 1;
            for (; source.hasNext(); count++) {
                one[0] = source.next();
                inserter.add(one);
            }
            inserter.finish();
            return complete(run.result(), count);
        }
    }

    private InsertText textOf(String sql) {
        InsertText known = text;
        if (known == null || !known.sql().equals(sql)) {
            known = new InsertText(sql, dialect.syntax());
            text = known;
        }
        return known;
    }

    /** Where the header promises a row for each, a shorter list would pair keys with the wrong elements. */
    private Object complete(Object result, long elements) {
        Query query = target.plan().query();
        if (result instanceof List<?> rows
                && rows.size() < elements
                && query.result() instanceof Result.Rows stated
                && stated.shape() == Result.Shape.ONE) {
            throw new EmptyResultDataAccessException(
                    Failures.subject(query) + " returned no row for " + (elements - rows.size()) + " of " + elements
                            + " elements, but its result is " + stated.spelling(),
                    1);
        }
        return result;
    }

    private Route best(InsertText insert) {
        RowReaders readers = target.plan().rows();
        return readers == null || isFlat(readers.type())
                ? ways.best(insert, returning)
                : Route.rowByRow("its row type could fold the rows of several elements into one");
    }

    private static boolean isFlat(RowType declared) {
        RowType type = RowType.bare(declared);
        if (type instanceof RowType.Members members) {
            return members.members().stream().allMatch(BulkCall::isFlat);
        }
        return type instanceof RowType.Either either ? isFlat(either.otherwise()) : type instanceof RowType.Value;
    }
}
