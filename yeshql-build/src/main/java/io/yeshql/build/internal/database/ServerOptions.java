package io.yeshql.build.internal.database;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Which server a scratch database runs on. Each database reads those that apply to it.
 *
 * @param embeddedVersion of a server that is fetched as an artifact; empty for the usual one
 * @param program an installed server's executable
 * @param image of a container
 */
public record ServerOptions(
        String embeddedVersion,
        @Nullable Path program,
        @Nullable String image) {

    public static final ServerOptions USUAL = new ServerOptions("", null, null);
}
