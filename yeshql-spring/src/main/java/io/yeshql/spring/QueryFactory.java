package io.yeshql.spring;

import io.yeshql.QueryFileException;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.internal.call.CallListener;
import io.yeshql.spring.internal.load.BoundFile;
import io.yeshql.spring.internal.load.Database;
import io.yeshql.spring.internal.load.FilesBeside;
import io.yeshql.spring.internal.load.Loader;
import io.yeshql.spring.internal.load.QueryProxy;
import io.yeshql.spring.internal.load.QueryResource;
import io.yeshql.spring.internal.load.QueryResources;
import io.yeshql.spring.internal.load.QuerySource;
import io.yeshql.spring.internal.load.QuerySources;
import io.yeshql.spring.internal.load.Reading;
import io.yeshql.spring.internal.value.JsonMapping;
import java.util.List;
import java.util.Objects;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.Resource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.util.ClassUtils;

/**
 * Binds queries without Spring Boot.
 *
 * <pre>{@code
 * QueryFactory factory = new QueryFactory(new NamedParameterJdbcTemplate(dataSource));
 * UsersQueries users = factory.bind(UsersQueries.class);
 * }</pre>
 *
 * <p>Files are read as UTF-8 and run on the given template, whichever one they name. They are not verified against the
 * schema. The factory and what it makes can be shared between threads.
 */
public final class QueryFactory {
    private final Database database;
    private final ClassLoader classLoader;
    private final Loader loader;

    /**
     * Creates a factory. It first connects when it binds a file, to learn which database it is.
     *
     * @param template runs every statement
     * @param codecs teach further Java types
     */
    public QueryFactory(NamedParameterJdbcTemplate template, ColumnCodec<?>... codecs) {
        this.classLoader = Objects.requireNonNull(ClassUtils.getDefaultClassLoader());
        this.loader = new Loader(
                classLoader,
                List.of(codecs),
                JsonMapping.standalone(classLoader),
                CallListener.Factory.NONE,
                Reading.DEFAULT);
        this.database = loader.database("template", template);
    }

    /**
     * Implements an interface with the queries of its file, which is found below {@code queries} on the class path.
     *
     * @param <T> the interface
     * @param type an interface with {@link io.yeshql.QueryFile}
     * @return its implementation
     * @throws QueryFileException with every mistake in the file or the interface
     */
    public <T> T bind(Class<T> type) {
        Diagnostics diagnostics = new Diagnostics();
        ClassLoader files = Objects.requireNonNullElse(type.getClassLoader(), classLoader);
        List<QueryResource> resources = filesOf(files);
        return type.cast(
                instance(QuerySources.of(type, resources, diagnostics), loader.among(() -> resources), diagnostics));
    }

    /**
     * Loads a file that has no interface. A file that it names in {@code @use} is looked for beside it, and then below
     * {@code queries} on the class path.
     *
     * @param resource the file
     * @return its queries
     * @throws QueryFileException with every mistake in the file
     */
    public Queries load(Resource resource) {
        String path = Objects.requireNonNullElse(resource.getFilename(), "queries.sql");
        QueryResource file = new QueryResource(FileName.ofPath(path), path, resource);
        return (Queries) instance(
                QuerySource.of(file, null),
                new FilesBeside(resource, loader.among(() -> filesOf(classLoader))),
                new Diagnostics());
    }

    private static List<QueryResource> filesOf(ClassLoader classPath) {
        return QueryResources.find(new DefaultResourceLoader(classPath), List.of(QueryResources.DEFAULT_LOCATION));
    }

    private Object instance(QuerySource source, OuterNames files, Diagnostics diagnostics) {
        Source text = loader.read(source, diagnostics);
        diagnostics.throwIfErrors();
        database.product();
        BoundFile bound = loader.bind(source, text, files, database, diagnostics);
        Loader.report(diagnostics);
        return QueryProxy.create(source, bound.methods());
    }
}
