package io.yeshql.build.internal.database;

import java.io.IOException;
import java.nio.file.Path;

/** A database that lasts for one build. */
public interface ScratchServer {

    /** Gives the URL of an empty database, with any login in it. All its files go into the folder. */
    String start(Path folder) throws IOException;

    /** Also called when {@link #start} has failed. */
    default void stop(Path folder) throws IOException {}
}
