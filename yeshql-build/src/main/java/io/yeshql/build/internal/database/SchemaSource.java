package io.yeshql.build.internal.database;

import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Where a schema comes from. */
public sealed interface SchemaSource permits ExistingDatabase, ScratchDatabase {

    /** Something done with a connection. */
    interface Work<T> {
        T run(Connection connection, Dialect dialect) throws SQLException, IOException;
    }

    /** Does the work, and leaves nothing open, running or on disk however it ends. */
    <T> T use(Work<T> work) throws IOException;

    /** The settings that decide the schema, together with {@link #files}. */
    List<String> settings();

    /** The files and folders that decide the schema; empty if it can change while no file does. */
    Optional<List<Path>> files();
}
