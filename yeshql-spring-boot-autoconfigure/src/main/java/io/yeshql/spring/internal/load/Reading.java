package io.yeshql.spring.internal.load;

import io.yeshql.internal.text.SourceDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How query files are read. */
public record Reading(Charset encoding, long maxBytes) {
    public static final Reading DEFAULT = new Reading(StandardCharsets.UTF_8, SourceDecoder.DEFAULT_MAX_BYTES);
}
