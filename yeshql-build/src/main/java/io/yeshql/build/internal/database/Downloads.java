package io.yeshql.build.internal.database;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Fetches what only some builds need. */
public interface Downloads {

    /** The jar with these coordinates, as {@code group:artifact} and a version. */
    Path jar(String artifact, String version);

    /** The same jar, and all that it needs at run time. */
    List<Path> jarWithDependencies(String artifact, String version);

    /** The version of {@code group:artifact} that the project depends on. */
    Optional<String> projectVersion(String artifact);

    /** The same for an artifact that a starter may bring, and whose version a BOM may set. */
    default Optional<String> managedVersion(String artifact) {
        return projectVersion(artifact);
    }

    /** A folder that outlives the build, for what is slow to unpack. */
    Path cache();
}
