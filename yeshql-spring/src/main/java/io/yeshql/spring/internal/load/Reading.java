package io.yeshql.spring.internal.load;

import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** How query files are read. */
public record Reading(Charset encoding, long maxBytes) {
    public static final Reading DEFAULT = new Reading(StandardCharsets.UTF_8, SourceDecoder.DEFAULT_MAX_BYTES);

    /** Null where there is no file, or it could not be read. */
    public @Nullable Source read(QuerySource source, Diagnostics diagnostics) {
        QueryResource file = source.file();
        if (file == null) {
            return null;
        }
        try (InputStream bytes = file.resource().getInputStream()) {
            return SourceDecoder.read(file.path(), bytes, encoding, maxBytes, diagnostics)
                    .orElse(null);
        } catch (IOException e) {
            diagnostics.error(source.at(), "cannot read the file: " + e.getMessage());
            return null;
        }
    }
}
