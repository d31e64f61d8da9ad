package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Preparing;
import io.yeshql.spring.internal.value.Reliance;
import io.yeshql.spring.internal.value.Rewrite;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One text of a statement as it goes to the driver, with what fills its {@code ?}s. */
public final class Sending {
    private final String sql;
    private final Step[] steps;
    private final List<SentValue> singles = new ArrayList<>();
    private final @Nullable Preparing preparing;
    private final boolean checkedAfterMiss;
    final Reliance reliance;

    Sending(RenderedSql rendered, Mix.Decision decision, Inputs inputs, Planner planner) {
        this.reliance = decision.reliance();
        this.preparing = decision.preparing();
        this.checkedAfterMiss = decision.reliance().provedByResult()
                && !decision.reliance().types().isEmpty();
        this.steps = new Step[rendered.uses().size()];
        List<Binding> all = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            RenderedSql.Use use = rendered.uses().get(i);
            List<Binding> bindings = decision.bindings().get(i);
            List<Step.One> values = new ArrayList<>();
            for (Input.Value value : inputs.valuesOf(use.placeholder())) {
                values.add(step(value, bindings.get(values.size())));
            }
            steps[i] = inputs.of(use.placeholder()) instanceof Input.Spread list
                    ? (list.whole() == null
                            ? new Step.Each(list.copy(), List.copyOf(values))
                            : new Step.Whole(
                                    list.copy(),
                                    values.get(0),
                                    planner.values().plain(list.columns().get(0).type())))
                    : values.get(0);
            if (steps[i] instanceof Step.One one) {
                singles.add(new SentValue(
                        one, inputs.valuesOf(use.placeholder()).get(0).type(), bindings.get(0)));
            }
            for (int times = use.expansion() instanceof Selection.Spread spread ? spread.size() : 1;
                    times > 0;
                    times--) {
                all.addAll(bindings);
            }
        }
        this.sql = all.stream().allMatch(binding -> binding.rewrite() == null)
                ? rendered.sql()
                : rewritten(rendered.sql(), all, planner);
    }

    /** Its placeholders in their order, apart from lists within IN. */
    public List<SentValue> values() {
        return singles;
    }

    public String sql() {
        return sql;
    }

    public PreparedStatement prepare(Connection connection) throws SQLException {
        return prepare(connection, sql);
    }

    /** Prepares a statement that has been built around {@link #sql}, with its placeholders first. */
    public PreparedStatement prepare(Connection connection, String around) throws SQLException {
        return preparing == null ? connection.prepareStatement(around) : preparing.prepare(connection, around);
    }

    /** Takes the arguments that {@link Variants#prepare} gave, and gives the index of the next {@code ?}. */
    public int bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        int index = 1;
        for (Step step : steps) {
            index = step.bind(statement, index, arguments);
        }
        return index;
    }

    /** Whether a call that found and changed nothing may have done so because a column has changed its type. */
    public boolean isCheckedAfterMiss() {
        return checkedAfterMiss;
    }

    public boolean reliesOnTheSameAs(Sending other) {
        return reliance.equals(other.reliance);
    }

    private static Step.One step(Input.Value value, Binding binding) {
        String refusal = binding.refusal();
        Binder binder = refusal == null
                ? binding.binder()
                : (statement, index, argument) -> {
                    throw new ValueException(refusal);
                };
        return new Step.One(
                value.argument(),
                binder,
                binding.rewrite() == null ? 1 : binding.rewrite().width());
    }

    private static String rewritten(String sql, List<Binding> bindings, Planner planner) {
        List<Slot> slots = Outline.of(sql, planner.dialect().syntax()).slots();
        StringBuilder out = new StringBuilder();
        int copied = 0;
        long count = 0;
        for (int i = 0; i < slots.size(); i++) {
            Rewrite rewrite = bindings.get(i).rewrite();
            count += rewrite == null ? 1 : rewrite.width();
            if (rewrite != null) {
                List<Node> replaced = rewrite.replaced().apply(slots.get(i));
                out.append(sql, copied, replaced.get(0).start()).append(rewrite.sql());
                copied = replaced.get(replaced.size() - 1).end();
            }
        }
        planner.checkPlaceholders(count);
        return out.append(sql, copied, sql.length()).toString();
    }
}
