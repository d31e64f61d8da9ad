package io.yeshql.spring.internal.verify;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.Trials;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import io.yeshql.spring.internal.dialect.Backend;
import io.yeshql.spring.internal.load.BoundQuery;
import io.yeshql.spring.internal.plan.Folds;
import io.yeshql.spring.internal.plan.Planner;
import io.yeshql.spring.internal.plan.QueryPlan;
import io.yeshql.spring.internal.plan.Variants;
import io.yeshql.spring.internal.value.Binding;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Verifies one query, in each form that is worth trying. */
final class QueryCheck {

    private final BoundQuery bound;
    private final Query query;
    private final Planner planner;
    private final Diagnostics findings = new Diagnostics();
    private final Set<String> refusals = new HashSet<>();
    private List<DescribedColumn> columns = List.of();
    private String doubt = "";

    QueryCheck(BoundQuery bound, Planner planner) {
        this.bound = bound;
        this.query = bound.query();
        this.planner = planner;
    }

    Verdict run(Connection connection, Describer describer) throws SQLException {
        if (query.options().unchecked()) {
            return Verdict.unchecked("it is marked @unchecked");
        }
        if (query.body() instanceof Body.Script) {
            return Verdict.unchecked("a @ddl script is not described");
        }
        // A batch sends the same statement as the single call beside it.
        List<QueryPlan> single =
                bound.plans().stream().filter(plan -> !plan.batch()).toList();
        for (QueryPlan plan : single.isEmpty() ? bound.plans() : single) {
            tryForms(connection, describer, plan);
        }
        if (bound.plans().isEmpty()) {
            doubt = "it has no method, and its header leaves a type open";
        }
        List<Diagnostic> found = findings.all();
        Verdict.Status status = findings.hasErrors()
                ? Verdict.Status.FAILED
                : !found.isEmpty()
                        ? Verdict.Status.WARNING
                        : doubt.isEmpty() ? Verdict.Status.VERIFIED : Verdict.Status.UNVERIFIED;
        return new Verdict(status, doubt, found, columns);
    }

    private void tryForms(Connection connection, Describer describer, QueryPlan plan) throws SQLException {
        Variants variants = Objects.requireNonNull(plan.variants());
        List<RenderedSql> texts = Trials.texts(
                plan.query(),
                variants.everything(),
                selection -> plan.batch()
                        ? RenderedSql.withoutReturning(query, planner.dialect(), selection)
                        : RenderedSql.of(query, planner.dialect(), selection));
        for (int form = 0; form < texts.size(); form++) {
            RenderedSql rendered = texts.get(form);
            List<Variants.Filling> slots = variants.fillings(rendered, describer);
            if (refuseAccidents(slots)) {
                continue;
            }
            Description description = describer.describe(
                    query, rendered, statement -> bindNulls(statement, slots), hasOpenType(slots, rendered));
            if (description instanceof Description.Described described) {
                checkParameters(slots, described.parameters());
                checkColumns(plan, described.columns());
                describer
                        .nameTakenForString(query, rendered.sql())
                        .ifPresent(why -> findings.warning(query.at(), about("it " + why)));
                if (rendered.keys() != null && plan.rows() != null) {
                    Backend.of(planner.dialect())
                            .protocol()
                            .obstacleToKeys(connection, rendered.sql(), rendered.keys())
                            .ifPresent(obstacle -> findings.error(query.at(), about(obstacle)));
                }
            } else if (description instanceof Description.Rejected rejected) {
                refuse(rejected, form == 0 ? "" : "\nwhen it is sent as: " + RenderedSql.abridged(rendered.sql()));
            } else {
                doubt = ((Description.Unverified) description).reason();
            }
        }
    }

    /** Whether there are any. What the database would go on to say of such a form is of less help. */
    private boolean refuseAccidents(List<Variants.Filling> slots) {
        boolean refused = false;
        for (Variants.Filling slot : slots) {
            if (slot.binding().refusal() != null) {
                findings.error(
                        slot.placeholder().at(),
                        about(slot.placeholder().spelling() + ": "
                                + slot.binding().refusal()));
                refused = true;
            }
        }
        return refused;
    }

    private boolean hasOpenType(List<Variants.Filling> slots, RenderedSql rendered) {
        for (Variants.Filling slot : slots) {
            if (!planner.values().storage().dictatesType(slot.type(), rendered.sql())) {
                return true;
            }
        }
        return false;
    }

    private static void bindNulls(PreparedStatement statement, List<Variants.Filling> slots) throws SQLException {
        for (int i = 0; i < slots.size(); i++) {
            Binding binding = slots.get(i).binding();
            if (binding.rewrite() == null) {
                binding.binder().bind(statement, i + 1, null);
            } else {
                statement.setNull(i + 1, Types.VARCHAR);
            }
        }
    }

    /** One mistake is refused in every form that has it, in words that may quote the form. */
    private void refuse(Description.Rejected rejected, String form) {
        Location at = Objects.requireNonNullElse(rejected.at(), query.at());
        if (refusals.add(rejected.at() == null ? rejected.message() : at.toString())) {
            findings.error(at, about(rejected.message() + form));
        }
    }

    private void checkParameters(List<Variants.Filling> slots, List<Optional<DatabaseType>> types) {
        for (int i = 0; i < Math.min(slots.size(), types.size()); i++) {
            Variants.Filling slot = slots.get(i);
            types.get(i)
                    .flatMap(type -> planner.values().unbindable(slot.type(), type))
                    .ifPresent(why -> findings.error(
                            slot.placeholder().at(), about(slot.placeholder().spelling() + ": " + why)));
        }
    }

    private void checkColumns(QueryPlan plan, Columns described) {
        if (described instanceof Columns.Known known && columns.isEmpty()) {
            columns = known.columns();
        }
        if (plan.rows() == null || !(plan.result() instanceof Result.Rows result)) {
            return;
        }
        if (described instanceof Columns.Known known) {
            ResultCheck check = new ResultCheck(plan.rows().type(), known.columns(), planner.values());
            if (!check.errors().isEmpty()) {
                String header = FittingHeader.of(query, result.shape(), known.columns(), planner.dialect())
                        .map(text -> "\nthis header would fit: " + text)
                        .orElse("");
                findings.error(query.at(), about(String.join("\n", check.errors()) + header));
            }
            if (check.folds()) {
                Folds.checkMatched(plan, findings);
            }
            check.warnings().forEach(warning -> findings.warning(query.at(), about(warning)));
        } else if (described instanceof Columns.None) {
            String message =
                    about("its result is " + result.spelling() + ", but the statement returns no rows; add a RETURNING"
                            + " clause, or take the result off to get the number of rows changed");
            findings.add(
                    result.shape() == Result.Shape.ONE
                            ? Diagnostic.error(query.at(), message)
                            : Diagnostic.warning(query.at(), message));
        } else {
            doubt = "the database accepts it, but the driver does not describe its columns";
        }
    }

    private String about(String message) {
        return "query '" + query.name() + "': " + message;
    }
}
