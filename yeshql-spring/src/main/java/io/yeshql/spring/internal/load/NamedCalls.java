package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.signature.JavaNames;
import io.yeshql.internal.signature.Paging;
import io.yeshql.internal.text.Suggestions;
import io.yeshql.spring.internal.call.Failures;
import io.yeshql.spring.internal.call.Invocation;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.type.TypeUse;
import io.yeshql.spring.internal.type.ValueTypes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** {@link Queries#call}: finds a query by its name, and puts a map of arguments into the order of its parameters. */
final class NamedCalls implements Invocation {
    private final String path;
    private final HeaderArguments checks;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    NamedCalls(String path, ValueTypes types) {
        this.path = path;
        this.checks = new HeaderArguments(types);
    }

    void add(Query query, Invocation invocation) {
        List<Parameter> parameters = query.parameters();
        List<String> names =
                new ArrayList<>(parameters.stream().map(Parameter::name).toList());
        List<TypeUse> types = new ArrayList<>(
                parameters.stream().map(each -> TypeUse.of(each.headerType())).toList());
        if (query.result().isPaged()) {
            names.add(Paging.argumentName(query));
            types.add(TypeUse.of(Paging.PAGEABLE));
        }
        Entry entry = new Entry(query, names, types, invocation);
        entries.put(query.name(), entry);
        entries.putIfAbsent(JavaNames.method(query.name()), entry);
    }

    @Override
    public @Nullable Object invoke(@Nullable Object[] call) {
        String name = String.valueOf(call[0]);
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new InvalidDataAccessApiUsageException(
                    path + " has no query '" + name + "'" + Suggestions.didYouMean(name, entries.keySet()));
        }
        @Nullable Object[] arguments;
        try {
            arguments = checks.inOrder(
                    (Map<?, ?>) Objects.requireNonNull(call[1], "arguments"), ":", entry.names(), entry.types());
        } catch (ArgumentException e) {
            throw Failures.explain(entry.query(), e);
        }
        return entry.invocation().invoke(arguments);
    }

    private record Entry(Query query, List<String> names, List<TypeUse> types, Invocation invocation) {}
}
