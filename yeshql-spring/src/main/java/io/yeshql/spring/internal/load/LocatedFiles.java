package io.yeshql.spring.internal.load;

import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The files that the application's locations hold, for {@code @use}. Each is read once. */
public final class LocatedFiles implements OuterNames {

    private final Supplier<List<QueryResource>> files;
    private final Reading reading;
    private final Map<String, Source> read = new ConcurrentHashMap<>();

    /** The files are searched for when one is first used. */
    public LocatedFiles(Supplier<List<QueryResource>> files, Reading reading) {
        this.files = SingletonSupplier.of(files);
        this.reading = reading;
    }

    @Override
    public Optional<Source> file(String name, Diagnostics diagnostics) {
        return Optional.ofNullable(read.computeIfAbsent(name, first -> find(name, diagnostics)));
    }

    @Override
    public Collection<String> fileNames() {
        return files.get().stream().map(file -> file.name().name()).toList();
    }

    private @Nullable Source find(String name, Diagnostics diagnostics) {
        List<QueryResource> named = files.get().stream()
                .filter(file -> file.name().name().equals(name))
                .toList();
        if (named.isEmpty()) {
            return null;
        }
        return reading.read(QuerySources.only(named, null, diagnostics), diagnostics);
    }
}
