package io.yeshql.build.internal.release;

import io.yeshql.build.internal.infer.Form;
import io.yeshql.build.internal.infer.Forms;
import io.yeshql.build.internal.infer.Judge;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.NullBinding;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Finds the hazards of released queries under one schema. It runs none of them. */
final class Survey implements AutoCloseable {

    private final Judge judge;
    private final Constraints constraints;

    Survey(Connection connection, Dialect dialect) throws SQLException {
        this.judge = Judge.on(connection, dialect);
        this.constraints = new Constraints(connection, judge);
    }

    Map<ReleasedQuery, Map<String, Hazard>> of(Collection<ReleasedQuery> queries) throws SQLException {
        Map<ReleasedQuery, Map<String, Hazard>> all = new LinkedHashMap<>();
        for (ReleasedQuery query : queries) {
            all.put(query, of(query));
        }
        return all;
    }

    /** By their keys. */
    Map<String, Hazard> of(ReleasedQuery released) throws SQLException {
        Query query = released.query;
        Map<String, Hazard> found = new LinkedHashMap<>();
        Consumer<Hazard> hazards = hazard -> found.putIfAbsent(hazard.key(), hazard);
        List<Form> forms = new Forms(query, judge).trials();
        for (int i = 0; i < forms.size(); i++) {
            Form form = forms.get(i);
            if (form.description() instanceof Description.Rejected rejected) {
                String which = i == 0
                        ? ""
                        : "\nThis is with other optional parts or choices:  " + RenderedSql.abridged(form.sql());
                hazards.accept(Hazard.rejection(
                        i,
                        Objects.requireNonNullElse(rejected.at(), query.at()),
                        "is rejected: " + rejected.message() + which));
            } else {
                checkQuotedNames(query, form, hazards);
                SentValues sent = new SentValues(query, form, judge, constraints);
                sent.check(hazards);
                new RequiredColumns(query, constraints).check(form.outline(), hazards);
                if (query.result() instanceof Result.Rows rows && form.columns() instanceof Columns.Known known) {
                    new ReadValues(released, form, known.columns(), judge, constraints)
                            .check(rows, sent.storedNonNull(), hazards);
                }
            }
        }
        return found;
    }

    /** A column that is gone would otherwise be read, and compared, as the text of its name. */
    private void checkQuotedNames(Query query, Form form, Consumer<Hazard> hazards) throws SQLException {
        String quote = constraints.rules.strictQuote();
        StringBuilder strict = new StringBuilder(form.sql());
        List<Node> nodes =
                quote.isEmpty() ? List.of() : Nodes.deep(form.outline().nodes());
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if (node.form() == Node.Form.QUOTED_NAME && node.text().startsWith("\"")) {
                strict.replace(node.start(), node.end(), quote + node.name().replace(quote, quote + quote) + quote);
            }
        }
        RenderedSql sql = new RenderedSql(strict.toString(), List.of(), null, new TreeMap<>());
        if (!sql.sql().equals(form.sql())
                && judge.describer().describe(query, sql, NullBinding.NONE) instanceof Description.Rejected rejected) {
            hazards.accept(new Hazard(
                    "quoted " + rejected.message(),
                    Hazard.Weight.LIKELY,
                    query.at(),
                    "has a name in double quotes that is taken for a string: " + rejected.message()));
        }
    }

    @Override
    public void close() throws SQLException {
        judge.describer().close();
    }
}
