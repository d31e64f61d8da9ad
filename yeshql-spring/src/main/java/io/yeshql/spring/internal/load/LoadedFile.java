package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.QueryView;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.MethodNames;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.QueryCatalog;
import io.yeshql.spring.internal.call.Failures;
import io.yeshql.spring.internal.call.Invocation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;

/**
 * A file of a running application. Where its database could not be reached at start-up, it is shown as a build would
 * read it, and bound at its first call, when the dialect is known.
 */
public final class LoadedFile implements QueryCatalog.Entry {
    private final QuerySource source;
    private final @Nullable Source text;
    private final OuterNames files;
    private final Database database;
    private final Loader loader;
    private volatile BoundFile bound;
    private volatile boolean provisional;

    LoadedFile(
            QuerySource source,
            @Nullable Source text,
            OuterNames files,
            Database database,
            Loader loader,
            Diagnostics diagnostics) {
        this.files = files;
        this.source = source;
        this.text = text;
        this.database = database;
        this.loader = loader;
        this.provisional = database.known().isEmpty();
        this.bound = loader.bind(source, text, files, database, provisional ? new Diagnostics() : diagnostics);
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String bean() {
        return source.bean();
    }

    @Override
    public String resource() {
        return source.path();
    }

    @Override
    public String doc() {
        return bound.doc();
    }

    @Override
    public List<QueryView> queries() {
        return bound.queries().stream().map(each -> new QueryView(each.query())).toList();
    }

    public QuerySource source() {
        return source;
    }

    public BoundFile bound() {
        return bound;
    }

    public Database database() {
        return database;
    }

    /** Whether it still waits for its database. */
    public boolean provisional() {
        return provisional;
    }

    Object newInstance() {
        if (!provisional) {
            return QueryProxy.create(source, bound.methods());
        }
        Map<Method, Invocation> deferred = new HashMap<>();
        for (Method method : source.beanType().getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) {
                deferred.put(method, arguments -> settled(method, arguments).invoke(arguments));
            }
        }
        return QueryProxy.create(source, deferred);
    }

    /** Threads that come together may each bind the file, so that none waits on a lock for another's connection. */
    private Invocation settled(Method method, @Nullable Object[] arguments) {
        if (provisional) {
            try {
                database.product();
            } catch (DataAccessException e) {
                throw queryNamed(source.type() == null ? String.valueOf(arguments[0]) : method.getName())
                        .map(query -> Failures.explain(query, e))
                        .orElse(e);
            }
            Diagnostics diagnostics = new Diagnostics();
            BoundFile found = loader.bind(source, text, files, database, diagnostics);
            Loader.report(diagnostics);
            bound = found;
            provisional = false;
        }
        return Objects.requireNonNull(bound.methods().get(method));
    }

    private Optional<Query> queryNamed(String method) {
        List<Query> queries = bound.queries().stream().map(BoundQuery::query).toList();
        return new MethodNames(queries)
                .queryOf(method)
                .flatMap(name -> queries.stream()
                        .filter(query -> query.name().equals(name))
                        .findFirst());
    }
}
