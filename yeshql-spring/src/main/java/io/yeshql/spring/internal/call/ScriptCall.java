package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.StatementCallback;

/** Runs the statements of a {@code @ddl} script in order, on one connection. */
record ScriptCall(Target target, Body.Script script) implements Invocation {
    @Override
    public @Nullable Object invoke(@Nullable Object[] arguments) {
        CallListener.Progress progress = target.started();
        Run run = new Run(target, script.statements());
        try {
            target.jdbc().execute(run);
        } catch (RuntimeException | Error e) {
            throw target.failed(progress, 0, run.position(), e);
        }
        if (progress != null) {
            progress.ended(0, null);
        }
        return null;
    }

    private static final class Run implements StatementCallback<Boolean> {
        private final Target target;
        private final List<String> statements;
        private int begun;

        Run(Target target, List<String> statements) {
            this.target = target;
            this.statements = statements;
        }

        @Override
        @SuppressWarnings("try")
        public Boolean doInStatement(Statement statement) throws SQLException {
            target.protocol().makeWay(statement.getConnection());
            for (String sql : statements) {
                begun++;
                target.protocol().checkReading(statement.getConnection(), sql);
                try (TimeLimit limit = TimeLimit.on(statement, target)) {
                    statement.execute(sql);
                }
            }
            return true;
        }

        /** The statements before a failed one have run, so the user needs to know which it was. */
        String position() {
            return begun == 0 ? "" : " in statement " + begun + " of " + statements.size();
        }
    }
}
