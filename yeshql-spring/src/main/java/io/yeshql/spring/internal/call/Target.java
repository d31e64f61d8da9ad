package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Result;
import io.yeshql.spring.internal.plan.QueryPlan;
import io.yeshql.spring.internal.plan.Variants;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** A plan with the database it runs on. */
public record Target(
        QueryPlan plan,
        NamedParameterJdbcTemplate template,
        Protocol protocol,
        @Nullable CallListener listener) {
    public Invocation invocation() {
        if (plan.query().body() instanceof Body.Script script) {
            return new ScriptCall(this, script);
        }
        if (plan.batch()) {
            return new BatchCall(this);
        }
        if (plan.result().isPaged()) {
            return new PageCall(this);
        }
        return plan.result() instanceof Result.Rows rows && rows.shape() == Result.Shape.STREAM
                ? new StreamCall(this)
                : new StatementCall(this);
    }

    /** Statements are already positional, so they go past the template's own scanner of names. */
    public JdbcOperations jdbc() {
        return template.getJdbcOperations();
    }

    public Variants variants() {
        return Objects.requireNonNull(plan.variants());
    }

    public CallListener.@Nullable Progress started() {
        return listener == null ? null : listener.started();
    }

    /** Ends a call that failed, and gives what to throw. */
    public RuntimeException failed(CallListener.@Nullable Progress progress, long rows, Throwable thrown) {
        return failed(progress, rows, "", thrown);
    }

    RuntimeException failed(CallListener.@Nullable Progress progress, long rows, String position, Throwable thrown) {
        if (plan.variants() != null) {
            plan.variants().failed(thrown);
        }
        Throwable failure =
                thrown instanceof RuntimeException e ? Failures.explain(plan.query(), protocol, position, e) : thrown;
        if (progress != null) {
            progress.ended(rows, failure);
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return (RuntimeException) failure;
    }
}
