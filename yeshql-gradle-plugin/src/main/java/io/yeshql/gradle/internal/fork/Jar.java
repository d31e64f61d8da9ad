package io.yeshql.gradle.internal.fork;

import java.io.Serializable;

/**
 * The coordinates of a jar.
 *
 * @param artifact as {@code group:artifact}
 * @param alone whether it is loaded without its dependencies
 */
public record Jar(String artifact, String version, boolean alone) implements Serializable {

    public Jar(String artifact, String version) {
        this(artifact, version, true);
    }
}
