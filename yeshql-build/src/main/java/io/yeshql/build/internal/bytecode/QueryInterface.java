package io.yeshql.build.internal.bytecode;

import io.yeshql.internal.signature.JavaInterface;

/**
 * A {@code @QueryFile} interface of a release.
 *
 * @param file the name of its query file; nothing if it has only inline queries
 * @param template the bean that its annotation names, or nothing
 * @param archive what stands before its name in a message
 */
public record QueryInterface(JavaInterface type, String file, String template, String archive) {}
