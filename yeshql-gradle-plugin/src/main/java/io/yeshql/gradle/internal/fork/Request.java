package io.yeshql.gradle.internal.fork;

import java.io.File;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a task asks of the fork.
 *
 * @param options those of the extension that are text, by name
 * @param generation null for a check
 * @param release the jar or folder of the running release, for a check that is given one
 */
public record Request(
        Map<String, String> options,
        Map<String, String> properties,
        List<File> resources,
        List<File> directories,
        List<File> migrations,
        File memory,
        Fetched fetched,
        @Nullable Generation generation,
        @Nullable File release)
        implements Serializable {

    /** The configuration to which a build script adds jars for the fork. */
    public static final String CONFIGURATION = "yeshqlClasspath";

    public record Generation(List<File> sourceRoots, String sourceEncoding, File output) implements Serializable {}

    /** What Gradle was asked for, the files that it gave, and where to unpack them. */
    public record Fetched(List<Jar> jars, List<File> files, File cache) implements Serializable {}

    /** Without the options and the properties, which may hold a password. */
    @Override
    public String toString() {
        return generation == null ? "check" : "generate";
    }
}
