package io.yeshql.build.internal.project;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.ExistingDatabase;
import io.yeshql.build.internal.database.Schema;
import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.internal.dialect.Dialect;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The options that say which database judges the queries. With neither {@code database} nor {@code url} there is none.
 *
 * @param database the kind of a scratch database
 * @param migrations what builds its schema; none for the usual places in the resources
 * @param url of an existing database
 * @param login for the URL; asked for only when there is one
 * @param properties the build's, of which some {@code flyway.*}, {@code yeshql.username} and {@code yeshql.password} are read
 */
public record DatabaseOptions(
        @Nullable String database,
        List<Path> migrations,
        ServerOptions server,
        @Nullable String url,
        Supplier<Login> login,
        Map<String, String> properties) {

    /** A user name and a password, which the properties override. */
    public record Login(@Nullable String username, @Nullable String password) {

        @Override
        public String toString() {
            return "***";
        }
    }

    boolean isGiven() {
        return database != null || url != null;
    }

    void check() {
        if (database != null && url != null) {
            throw new SetupException(words -> "Give " + words.option("database") + " for a scratch database or "
                    + words.option("url") + " for an existing one, not both.");
        }
        if (database == null && !migrations.isEmpty()) {
            throw new SetupException(words -> words.option("migrations") + " needs a " + words.option("database")
                    + ". A database given by " + words.option("url") + " is never migrated.");
        }
    }

    @Nullable
    SchemaSource source(List<Path> resources, Downloads downloads) {
        if (database != null) {
            Dialect engine = ScratchDatabase.engine(database);
            return new ScratchDatabase(engine, Schema.of(migrations, resources, engine, properties), server, downloads);
        }
        if (url == null) {
            return null;
        }
        Login given = login.get();
        return new ExistingDatabase(
                url,
                properties.getOrDefault("yeshql.username", given.username()),
                properties.getOrDefault("yeshql.password", given.password()),
                downloads);
    }

    /** A scratch database with today's migrations, also beside an existing one, where there can be one. */
    Optional<ScratchDatabase> scratch(Dialect dialect, List<Path> resources, Downloads downloads) {
        Optional<Schema> schema = migrations.isEmpty()
                ? Schema.ifAny(resources, dialect, properties)
                : Optional.of(Schema.of(migrations, resources, dialect, properties));
        return schema.filter(any -> Vendor.scratchIds().contains(dialect.id()))
                .map(found -> new ScratchDatabase(dialect, found, server, downloads));
    }

    /** Without the URL and the properties, which may hold a password. */
    @Override
    public String toString() {
        return database == null ? "no scratch database" : database;
    }
}
