package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.HeaderCheck;
import io.yeshql.internal.signature.InterfaceFit;
import io.yeshql.internal.signature.MethodFit;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.signature.Signatures;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.spring.Queries;
import io.yeshql.spring.internal.bulk.BulkCall;
import io.yeshql.spring.internal.call.Invocation;
import io.yeshql.spring.internal.plan.Planner;
import io.yeshql.spring.internal.plan.QueryPlan;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Gives each method of one bean what it does. */
final class FileBinding {
    private final Planner planner;
    private final Reflected reflected;
    private final Function<QueryPlan, Invocation> runner;
    private final Diagnostics diagnostics;
    private final Map<String, BoundQuery> queries = new LinkedHashMap<>();
    private final Map<Method, Invocation> methods = new HashMap<>();

    FileBinding(Planner planner, Reflected reflected, Function<QueryPlan, Invocation> runner, Diagnostics diagnostics) {
        this.planner = planner;
        this.reflected = reflected;
        this.runner = runner;
        this.diagnostics = diagnostics;
    }

    BoundFile finish(String doc) {
        return new BoundFile(doc, List.copyOf(queries.values()), methods, planner);
    }

    /** The methods are checked here, unless that has been done ahead. */
    void bindInterface(
            QuerySource source,
            Class<?> type,
            @Nullable FileDefinition file,
            OuterNames files,
            @Nullable List<MethodFit> checked) {
        List<Query> inFile = file == null ? List.of() : file.queriesFor(planner.dialect(), diagnostics);
        inFile.forEach(query -> queries.put(query.name(), new BoundQuery(query, () -> "", List.of())));
        List<MethodFit> fits = checked != null
                ? checked
                : InterfaceFit.check(
                        reflected.interfaceOf(type), file, reflected, files, planner.dialect(), diagnostics);
        for (MethodFit fit : fits) {
            Method method = reflected.methodOf(fit.method());
            checkVisible(source, type, method);
            switch (fit.role()) {
                case DESCRIBE -> methods.put(method, arguments -> fit.query().describe());
                case DOC -> methods.put(method, arguments -> fit.query().doc());
                case CALL, BATCH, BULK -> planner.plan(fit, diagnostics).ifPresent(plan -> add(method, fit, plan));
            }
        }
        // A query that no method calls is still shown and verified, as far as its header allows.
        queries.replaceAll((name, bound) -> bound.plans().isEmpty() && !diagnostics.hasErrors()
                ? fromHeader(bound.query(), new Diagnostics())
                : bound);
    }

    void bindByName(FileDefinition file) {
        int errors = diagnostics.errorCount();
        Signatures.check(file, reflected, diagnostics);
        HeaderCheck.checkUsedRows(file, diagnostics);
        if (diagnostics.errorCount() > errors) {
            return;
        }
        NamedCalls calls = new NamedCalls(file.source().path(), planner.types());
        for (Query query : file.queriesFor(planner.dialect(), diagnostics)) {
            BoundQuery bound = fromHeader(query, diagnostics);
            queries.put(query.name(), bound);
            bound.plans().forEach(plan -> calls.add(query, runner.apply(plan)));
        }
        methods.put(ClassUtils.getMethod(Queries.class, "call", String.class, Map.class), calls);
    }

    private void add(Method method, MethodFit fit, QueryPlan plan) {
        Invocation invocation = runner.apply(plan);
        methods.put(method, invocation);
        BoundQuery earlier = queries.get(fit.query().name());
        BulkCall bulk = invocation instanceof BulkCall call ? call : earlier == null ? null : earlier.bulk();
        List<QueryPlan> plans = new ArrayList<>(earlier == null ? List.of() : earlier.plans());
        plans.add(plan);
        boolean keep = earlier != null
                && plans.size() > 1
                && (fit.role() != MethodFit.Role.CALL
                        || !(plans.get(0).batch() || plans.get(0).bulk()));
        queries.put(
                fit.query().name(),
                earlier != null && keep
                        ? new BoundQuery(earlier.query(), earlier.signature(), List.copyOf(plans), bulk)
                        : new BoundQuery(fit.query(), fit::display, List.copyOf(plans), bulk));
    }

    private BoundQuery fromHeader(Query query, Diagnostics mistakes) {
        return new BoundQuery(
                query,
                () -> Signatures.display(query),
                planner.plan(query, mistakes).stream().toList());
    }

    /** The JDK puts the proxy of a public interface into a package of its own, from where such a call would fail. */
    private void checkVisible(QuerySource source, Class<?> type, Method method) {
        int returned = method.getReturnType().getModifiers();
        if (Modifier.isPublic(type.getModifiers()) && !Modifier.isPublic(returned) && !Modifier.isProtected(returned)) {
            diagnostics.error(
                    source.at(),
                    type.getSimpleName() + " is public, but its method '" + method.getName() + "' returns "
                            + method.getReturnType().getSimpleName() + ", which is not; make both public, or neither");
        }
    }
}
