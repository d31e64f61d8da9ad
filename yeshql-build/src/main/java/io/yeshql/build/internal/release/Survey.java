package io.yeshql.build.internal.release;

import io.yeshql.build.internal.infer.Form;
import io.yeshql.build.internal.infer.Forms;
import io.yeshql.build.internal.infer.Judge;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
                String which = i == 0 ? "" : form.asOtherForm();
                hazards.accept(Hazard.rejection(
                        i,
                        Objects.requireNonNullElse(rejected.at(), query.at()),
                        "is rejected: " + rejected.message() + which));
            } else {
                judge.describer()
                        .nameTakenForString(query, form.sql())
                        .ifPresent(why -> hazards.accept(new Hazard(why, Hazard.Weight.LIKELY, query.at(), why)));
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

    @Override
    public void close() throws SQLException {
        judge.describer().close();
    }
}
