package io.yeshql.gradle.internal.fork;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the fork has to tell, ready to be shown. */
public record Reply(
        List<String> progress,
        List<String> warnings,
        @Nullable String failure) implements Serializable {}
