package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.StatementCallback;

/** Runs the statements of a {@code @ddl} script in order, on one connection. */
record ScriptCall(Target target, Body.Script script) implements Invocation {
    @Override
    public @Nullable Object invoke(@Nullable Object[] arguments) {
        CallListener.Progress progress = target.started();
        try {
            target.jdbc().execute((StatementCallback<Boolean>) this::run);
        } catch (RuntimeException | Error e) {
            throw target.failed(progress, 0, e);
        }
        if (progress != null) {
            progress.ended(0, null);
        }
        return null;
    }

    @SuppressWarnings("try")
    private boolean run(Statement statement) throws SQLException {
        for (String sql : script.statements()) {
            try (TimeLimit limit = TimeLimit.on(statement, target)) {
                statement.execute(sql);
            }
        }
        return true;
    }
}
