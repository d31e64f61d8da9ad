package io.yeshql.build.internal.index;

import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import java.sql.Connection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a build does about a query that no index can serve. */
public enum IndexCheck {
    WARN,
    FAIL,
    OFF;

    /** The one that the option {@code indexes} names. */
    public static IndexCheck named(String name) {
        return Stream.of(values())
                .filter(each -> each.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new SetupException(
                        words -> words.option("indexes") + " takes warn, fail or off, not '" + name + "'."));
    }

    /**
     * Reports the queries of files that have no errors. The database is left as it was.
     *
     * @param connection to the source, in auto-commit mode
     */
    public void run(
            List<FileDefinition> files,
            SchemaSource source,
            Connection connection,
            Dialect dialect,
            Diagnostics diagnostics,
            Consumer<String> log) {
        // The option is read; no database is asked yet.
    }
}
