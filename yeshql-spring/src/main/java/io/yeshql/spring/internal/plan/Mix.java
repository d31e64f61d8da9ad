package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Preparing;
import io.yeshql.spring.internal.value.Reliance;
import io.yeshql.spring.internal.value.Setbacks;
import io.yeshql.spring.internal.value.Surroundings;
import io.yeshql.spring.internal.value.Values;
import io.yeshql.spring.internal.value.WholeList;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mix of a statement's optional parts and choices, whatever the sizes of its lists. How its placeholders are sent
 * is decided at its first call, on a text with lists of one, since that may take questions to the database.
 */
final class Mix {
    private final RenderedSql rendered;
    private final Inputs inputs;
    private final Planner planner;
    private final Setbacks setbacks;
    private volatile @Nullable Decision decision;

    /**
     * What was decided.
     *
     * @param bindings for each use of a placeholder, one for each of its values
     * @param lasting false where a question went unanswered, and has to be asked again
     */
    record Decision(List<List<Binding>> bindings, @Nullable Preparing preparing, Reliance reliance, boolean lasting) {}

    Mix(RenderedSql rendered, Inputs inputs, Planner planner, Setbacks setbacks) {
        this.rendered = rendered;
        this.inputs = inputs;
        this.planner = planner;
        this.setbacks = setbacks;
    }

    /** Threads that come together may each decide, so that none waits on a lock for another's connection. */
    Decision on(Connection connection) throws SQLException {
        Decision known = decision;
        if (known == null || !known.reliance().holds(connection, planner.dialect())) {
            try (LateDescriber describer = new LateDescriber(connection, planner.dialect())) {
                known = decide(describer, true);
            }
            decision = known.lasting() ? known : null;
        }
        return known;
    }

    /** Verification describes the text as it is written, and so does not have a list sent whole. */
    Decision decide(Surroundings.Questions questions, boolean forCall) {
        List<Surroundings.Argued> arguments = new ArrayList<>();
        for (RenderedSql.Use use : rendered.uses()) {
            inputs.valuesOf(use.placeholder())
                    .forEach(value -> arguments.add(
                            new Surroundings.Argued(value.argument().spelling(), value.type())));
        }
        Surroundings surroundings = new Surroundings(rendered.sql(), planner.dialect(), arguments, questions, setbacks);
        Values.Chosen chosen = planner.values().choose(surroundings);
        List<List<Binding>> bindings = new ArrayList<>();
        int next = 0;
        for (RenderedSql.Use use : rendered.uses()) {
            int end = next + inputs.valuesOf(use.placeholder()).size();
            WholeList whole = forCall
                            && inputs.of(use.placeholder()) instanceof Input.Spread list
                            && chosen.bindings().get(next).refusal() == null
                    ? list.whole()
                    : null;
            bindings.add(
                    whole == null ? chosen.bindings().subList(next, end) : List.of(whole.at(surroundings.at(next))));
            next = end;
        }
        return new Decision(bindings, chosen.preparing(), surroundings.reliance(), !surroundings.wasInterrupted());
    }

    /** Most statements need none. */
    private static final class LateDescriber implements Surroundings.Questions, AutoCloseable {
        private final Connection connection;
        private final Dialect dialect;
        private @Nullable Describer describer;

        LateDescriber(Connection connection, Dialect dialect) {
            this.connection = connection;
            this.dialect = dialect;
        }

        @Override
        public Describer describer() throws SQLException {
            if (describer == null) {
                describer = new Describer(connection, dialect);
            }
            return describer;
        }

        @Override
        public void close() throws SQLException {
            if (describer != null) {
                describer.close();
            }
        }
    }
}
