package io.yeshql.spring.internal.dialect.h2;

import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.StandardStorage;
import io.yeshql.spring.internal.value.Surroundings;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which kind of timestamp a placeholder meets. H2 says so itself, at no cost, of one that is directly compared or
 * stored; of the others the statement has to tell.
 */
final class InstantColumn implements StandardStorage.Zoning {
    /** Whether each of the timestamps that it may meet is zoneless. */
    private final Set<Boolean> deduced;

    private volatile @Nullable Boolean told;

    InstantColumn(Placement placement) {
        this.deduced = placement.isNullTest()
                ? Set.of()
                : placement.surroundings().map(all -> deduce(placement, all)).orElse(Set.of());
    }

    @Override
    public boolean isZoneless(PreparedStatement statement, int index) throws SQLException {
        Boolean known = ask(statement, index);
        if (known == null && deduced.size() > 1) {
            throw new ValueException("H2 does not say whether this instant meets a timestamp with a zone or without;"
                    + " cast the parameter to TIMESTAMP(9) or TIMESTAMP(9) WITH TIME ZONE");
        }
        return known == null ? deduced.contains(true) : known;
    }

    @Override
    public int typeOfNull(PreparedStatement statement, int index) throws SQLException {
        Boolean known = ask(statement, index);
        return (known == null ? deduced.contains(true) : known) ? Types.TIMESTAMP : Types.TIMESTAMP_WITH_TIMEZONE;
    }

    /** Before a null too, because in a batch H2 goes on to report the type of the previous row's value. */
    private @Nullable Boolean ask(PreparedStatement statement, int index) throws SQLException {
        Boolean now = zoneless(statement.getParameterMetaData().getParameterTypeName(index));
        Boolean before = told;
        // Threads share this object, so it is written only when the answer changes.
        if (now != null && !now.equals(before)) {
            told = now;
        }
        return now == null ? before : now;
    }

    private static @Nullable Boolean zoneless(String type) {
        return (type.startsWith("TIMESTAMP") || type.startsWith("DATE")) ? !type.contains("TIME ZONE") : null;
    }

    private static Set<Boolean> deduce(Placement placement, Surroundings all) {
        Meeting nearest = placement.nearest();
        Optional<Counterpart> met = nearest instanceof Meeting.Elements elements
                ? placement.ask(describer -> describer.typeOf(elements.other()))
                : placement.met();
        Boolean zoneless = met.map(each -> zoneless(each.type().name())).orElse(null);
        if (zoneless == null) {
            return named(all);
        }
        boolean told = nearest instanceof Meeting.Stored
                || nearest instanceof Meeting.Cast
                || (nearest instanceof Meeting.Compared compared
                        && compared.whole().is(Expression.Form.OPERATOR, "=", "<>", "<", ">", "<=", ">=")
                        && compared.whole().operands().get(0).form() != Expression.Form.ROW
                        && compared.other().form() == Expression.Form.COLUMN);
        if (!told) {
            all.relyOn(met.orElseThrow(), false);
        }
        return Set.of(zoneless);
    }

    /** The argument of a function meets nothing that can be described. That leaves the columns that the statement names. */
    private static Set<Boolean> named(Surroundings all) {
        Set<String> words = Nodes.deep(all.outline().nodes()).stream()
                .map(node -> node.name().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        List<Counterpart> columns = all.outline().scopes().stream()
                .flatMap(scope -> scope.tables().stream())
                .flatMap(table ->
                        all.ask(describer -> Optional.of(describer.columnsOf(table))).orElse(List.of()).stream())
                .filter(column -> column.type().name().startsWith("TIMESTAMP"))
                .toList();
        List<Counterpart> named = columns.stream()
                .filter(column -> words.contains(column.column().label().toUpperCase(Locale.ROOT)))
                .toList();
        Set<Boolean> answers = new HashSet<>();
        for (Counterpart column : named.isEmpty() ? columns : named) {
            all.relyOn(column, false);
            answers.add(!column.type().name().contains("TIME ZONE"));
        }
        if (words.contains("CURRENT_TIMESTAMP") || words.contains("NOW")) {
            answers.add(false);
        }
        return answers;
    }
}
