package io.yeshql.spring.internal.endpoint;

import io.yeshql.internal.definition.Query;
import io.yeshql.spring.internal.load.BoundQuery;
import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.spring.internal.load.LoadedFile;
import io.yeshql.spring.internal.observe.Statistics;
import io.yeshql.spring.internal.verify.Verification;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;

/** Shows what is already in memory. It takes no connection, so it answers while the database does not. */
@Endpoint(id = YeshqlEndpoint.ID)
public class YeshqlEndpoint {
    static final String ID = "yeshql";

    private final Catalog catalog;
    private final Verification verification;
    private final Statistics statistics;

    /** Read when they are first shown, since start-up has no use for them, and kept, since the page asks again. */
    private final Map<Query, TablesDescriptor> tables = Collections.synchronizedMap(new IdentityHashMap<>());

    YeshqlEndpoint(Catalog catalog, Verification verification, Statistics statistics) {
        this.catalog = catalog;
        this.verification = verification;
        this.statistics = statistics;
    }

    @ReadOperation
    public CatalogDescriptor catalog() {
        List<FileDescriptor> files =
                catalog.files().stream().map(this::describe).toList();
        return new CatalogDescriptor(
                files,
                catalog.databases().stream()
                        .map(database -> DataSourceDescriptor.of(database, files))
                        .toList());
    }

    /** Actuator turns null into 404. */
    @ReadOperation
    public @Nullable FileDescriptor file(@Selector String file) {
        return named(file).map(this::describe).orElse(null);
    }

    @ReadOperation
    public @Nullable QueryDescriptor query(@Selector String file, @Selector String query) {
        return named(file).stream()
                .flatMap(found -> found.bound().queries().stream())
                .filter(bound -> bound.query().name().equals(query))
                .findFirst()
                .map(bound -> describe(file, bound))
                .orElse(null);
    }

    private Optional<LoadedFile> named(String name) {
        return catalog.files().stream().filter(file -> file.name().equals(name)).findFirst();
    }

    private FileDescriptor describe(LoadedFile file) {
        return new FileDescriptor(
                file.name(),
                file.bean(),
                file.resource(),
                file.doc(),
                file.database().name(),
                file.bound().queries().stream()
                        .map(bound -> describe(file.name(), bound))
                        .toList());
    }

    private QueryDescriptor describe(String file, BoundQuery bound) {
        return QueryDescriptor.of(
                bound,
                tables.computeIfAbsent(bound.query(), TablesDescriptor::of),
                verification.verdictOf(bound),
                statistics.of(file, bound.query().name()).totals());
    }
}
