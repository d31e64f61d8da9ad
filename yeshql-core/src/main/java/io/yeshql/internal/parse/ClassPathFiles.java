package io.yeshql.internal.parse;

import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The query files on a class path, or in the folders that a build will put there.
 *
 * @param paths of the files that could be listed, by their names; any other is looked for below {@code queries}
 */
public record ClassPathFiles(Opener classPath, Map<String, String> paths, Charset encoding, long maxBytes)
        implements OuterNames {

    /** Opens a resource, such as {@code queries/model.sql}. */
    public interface Opener {

        /** Null if there is none. */
        @Nullable
        InputStream open(String path) throws IOException;
    }

    @Override
    public Optional<Source> file(String name, Diagnostics diagnostics) {
        String path = paths.getOrDefault(name, "queries/" + name.replace('.', '/') + ".sql");
        try (InputStream in = classPath.open(path)) {
            return in == null ? Optional.empty() : SourceDecoder.read(path, in, encoding, maxBytes, diagnostics);
        } catch (IOException e) {
            diagnostics.error(new Source(path, "").at(0), "cannot read the file: " + e.getMessage());
            return Optional.empty();
        }
    }

    @Override
    public Collection<String> fileNames() {
        return new TreeSet<>(paths.keySet());
    }
}
