package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.signature.JavaNames;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.MethodFit;
import io.yeshql.internal.signature.Paging;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.spring.ColumnCodec;
import io.yeshql.spring.internal.row.RowReaders;
import io.yeshql.spring.internal.row.RowType;
import io.yeshql.spring.internal.row.RowTypes;
import io.yeshql.spring.internal.row.SharedReaders;
import io.yeshql.spring.internal.type.Accessor;
import io.yeshql.spring.internal.type.Accessors;
import io.yeshql.spring.internal.type.Structures;
import io.yeshql.spring.internal.type.TypeUse;
import io.yeshql.spring.internal.type.ValueTypes;
import io.yeshql.spring.internal.value.JsonMapping;
import io.yeshql.spring.internal.value.Storage;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the plans for one database. A mistake is reported, and gives no plan. */
public record Planner(
        Dialect dialect,
        Values values,
        ValueTypes types,
        RowTypes rowTypes,
        SharedReaders readers,
        Accessors accessors) {
    public static Planner of(
            Dialect dialect, Reflected reflected, List<? extends ColumnCodec<?>> codecs, JsonMapping json) {
        Values values = new Values(dialect, json);
        ValueTypes types = new ValueTypes(reflected, codecs, json, values.storage());
        RowTypes rowTypes = new RowTypes(types, new Structures(reflected));

        return new Planner(dialect, values, types, rowTypes, new SharedReaders(values), new Accessors(reflected));
    }

    /** For a method of an interface that calls its query, once or for many elements. */
    public Optional<QueryPlan> plan(MethodFit fit, Diagnostics diagnostics) {
        Query query = fit.query();
        return attempt(query, diagnostics, () -> {
            if (fit.role() == MethodFit.Role.BATCH) {
                return new QueryPlan(
                        query,
                        fit.result(),
                        variants(query, elementOf(fit), true, diagnostics),
                        null,
                        true,
                        false,
                        fit.method().returnType(),
                        -1);
            }

            JavaType returned = fit.method().returnType();
            RowReaders rows = fit.result() instanceof Result.Rows result
                    ? readers(
                            new TypeUse(result.row(), fit.rowType()),
                            key -> new TypeUse(key, returned.element()),
                            result,
                            query,
                            diagnostics)
                    : null;
            boolean bulk = fit.role() == MethodFit.Role.BULK;
            boolean counts = bulk && rows == null;
            return new QueryPlan(
                    query,
                    fit.result(),
                    variants(query, bulk ? elementOf(fit) : argumentsOf(fit), counts, diagnostics),
                    rows,
                    counts,
                    bulk,
                    returned,
                    Paging.indexIn(fit.method()));
        });
    }

    /** For a query with no method, whose arguments come in the order of its parameters. */
    public Optional<QueryPlan> plan(Query query, Diagnostics diagnostics) {
        return attempt(query, diagnostics, () -> {
            Map<String, Argument> arguments = new HashMap<>();
            for (Parameter each : query.parameters()) {
                arguments.put(
                        each.name(), Argument.at(":" + each.name(), arguments.size(), TypeUse.of(each.headerType())));
            }
            RowReaders rows = query.result() instanceof Result.Rows result
                    ? readers(TypeUse.of(result.row()), TypeUse::of, result, query, diagnostics)
                    : null;
            return new QueryPlan(
                    query,
                    query.result(),
                    variants(query, arguments, false, diagnostics),
                    rows,
                    false,
                    false,
                    JavaType.UNKNOWN,
                    arguments.size());
        });
    }

    void checkPlaceholders(long count) {
        Storage storage = values.storage();
        if (count > storage.mostPlaceholders()) {
            throw new ArgumentException("its lists need " + count + " placeholders, and " + dialect.id()
                    + " takes at most " + storage.mostPlaceholders() + "; " + storage.longListAdvice());
        }
    }

    private static Optional<QueryPlan> attempt(Query query, Diagnostics diagnostics, Supplier<QueryPlan> planning) {
        int errors = diagnostics.errorCount();
        try {
            QueryPlan plan = planning.get();
            return diagnostics.errorCount() == errors ? Optional.of(plan) : Optional.empty();
        } catch (ValueException e) {
            diagnostics.error(query.at(), "query '" + query.name() + "': " + e.getMessage());
            return Optional.empty();
        }
    }

    private static TypeUse typeOf(Parameter parameter, JavaType java) {
        return parameter.declared() ? new TypeUse(parameter.headerType(), java) : TypeUse.of(java);
    }

    private static Map<String, Argument> argumentsOf(MethodFit fit) {
        Map<String, Argument> arguments = new HashMap<>();
        for (MethodFit.Argument each : fit.arguments()) {
            String name = each.parameter().name();
            arguments.put(name, Argument.at(":" + name, each.index(), typeOf(each.parameter(), each.type())));
        }
        return arguments;
    }

    /** A batch is planned as calls whose one argument is an element. */
    private Map<String, Argument> elementOf(MethodFit batch) {
        List<Parameter> parameters = batch.query().parameters();
        if (parameters.size() == 1) {
            Parameter only = parameters.get(0);
            return Map.of(only.name(), Argument.at(":" + only.name(), 0, typeOf(only, batch.batchElement())));
        }
        TypeUse type = TypeUse.of(batch.batchElement());
        Argument element = new Argument("an element of the batch", 0, type, false, null, null);
        Map<String, Argument> arguments = new HashMap<>();
        List<String> properties = JavaNames.parameters(batch.query());
        for (Parameter each : parameters) {
            Accessor getter = accessors.named(type, properties.get(arguments.size()));
            arguments.put(
                    each.name(),
                    element.then(
                            ":" + each.name(),
                            getter,
                            typeOf(each, getter.type().java())));
        }
        return arguments;
    }

    private RowReaders readers(
            TypeUse row, Function<Type, TypeUse> key, Result.Rows result, Query query, Diagnostics diagnostics) {
        RowType type = result.key() == null
                ? rowTypes.of(row, result.shape())
                : rowTypes.keyed(key.apply(result.key()), row, result.shape() == Result.Shape.GROUPS);
        if (Folds.surely(type)) {
            Folds.check(query, result, diagnostics);
        }
        return new RowReaders(type, readers);
    }

    private @Nullable Variants variants(
            Query query, Map<String, Argument> arguments, boolean batch, Diagnostics diagnostics) {
        if (!(query.body() instanceof Body.Statement statement)) {
            return null;
        }
        int errors = diagnostics.errorCount();
        int width = 0;
        for (Argument argument : arguments.values()) {
            width = Math.max(width, argument.index() + 1);
        }
        Inputs inputs = new Inputs(query, statement, arguments, width, this, diagnostics);
        return diagnostics.errorCount() == errors ? new Variants(query, this, batch, inputs) : null;
    }
}
