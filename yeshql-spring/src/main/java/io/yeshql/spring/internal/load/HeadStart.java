package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.InterfaceFit;
import io.yeshql.internal.signature.JavaClasses;
import io.yeshql.internal.signature.MethodFit;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NativeDetector;

/**
 * Does the part of loading that needs no bean, on a thread of its own while Spring starts the others. Loading never
 * waits for it, and does again whatever it did not finish or found fault with, so every message comes from there.
 */
public final class HeadStart implements AutoCloseable {
    private static final Log LOG = LogFactory.getLog("io.yeshql");

    private final Reflected reflected;
    private final Reading reading;
    private final Map<String, Source> texts = new ConcurrentHashMap<>();

    /** By bean. Empty once loading has come to that file. */
    private final Map<String, Optional<Draft>> drafts = new ConcurrentHashMap<>();

    private volatile @Nullable Thread thread;
    private volatile boolean closed;

    public HeadStart(ClassLoader classLoader, Reading reading) {
        this.reflected = new Reflected(classLoader);
        this.reading = reading;
    }

    /** Where the database turns out to be of another kind, the files are parsed again. */
    public void start(List<QuerySource> sources, Dialect likely) {
        if (sources.isEmpty() || Runtime.getRuntime().availableProcessors() < 2 || NativeDetector.inNativeImage()) {
            return;
        }
        Thread worker = new Thread(() -> run(sources, likely), "yeshql-load");
        worker.setDaemon(true);
        worker.start();
        thread = worker;
    }

    @Override
    public void close() {
        closed = true;
        await();
    }

    void await() {
        Thread worker = thread;
        if (worker != null) {
            Workers.await(worker);
        }
    }

    Reflected reflected() {
        return reflected;
    }

    Reading reading() {
        return reading;
    }

    @Nullable
    Source textOf(QuerySource source) {
        return texts.get(source.bean());
    }

    /** Gives it once. */
    @Nullable
    Draft take(QuerySource source, @Nullable Source text, Dialect dialect) {
        Optional<Draft> draft = drafts.put(source.bean(), Optional.empty());
        return draft == null
                ? null
                : draft.filter(found -> found.dialect() == dialect
                                && found.file().source().equals(text))
                        .orElse(null);
    }

    private void run(List<QuerySource> sources, Dialect likely) {
        OuterNames files = new LocatedFiles(
                () -> sources.stream()
                        .map(QuerySource::file)
                        .filter(Objects::nonNull)
                        .toList(),
                reading);
        each(sources, this::read);
        each(sources, source -> draft(source, likely, files));
        each(sources, QueryProxy::prepare);
    }

    private void each(List<QuerySource> sources, Consumer<QuerySource> step) {
        for (int i = 0; i < sources.size() && !closed; i++) {
            try {
                step.accept(sources.get(i));
            } catch (RuntimeException | LinkageError | StackOverflowError e) {
                LOG.debug("Could not work ahead on " + sources.get(i).path(), e);
            }
        }
    }

    private void read(QuerySource source) {
        Diagnostics diagnostics = new Diagnostics();
        Source text = reading.read(source, diagnostics);
        if (text != null && diagnostics.all().isEmpty()) {
            texts.put(source.bean(), text);
        }
    }

    private void draft(QuerySource source, Dialect dialect, OuterNames files) {
        Source text = textOf(source);
        if (text == null || drafts.containsKey(source.bean())) {
            return;
        }
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file = FileParser.parse(source.name(), text, dialect, diagnostics, reading.maxBytes(), files);
        if (diagnostics.all().isEmpty()) {
            Class<?> type = source.type();
            Draft draft = new Draft(dialect, file, type == null ? null : fits(type, file, dialect, files));
            drafts.putIfAbsent(source.bean(), Optional.of(draft));
        }
    }

    /** Describing an enum runs its initializer, and none of the application's code may run on this thread. */
    private @Nullable List<MethodFit> fits(Class<?> type, FileDefinition file, Dialect dialect, OuterNames files) {
        AtomicBoolean metEnum = new AtomicBoolean();
        JavaClasses classes = wanted -> {
            if (reflected.load(wanted.name()).filter(Class::isEnum).isPresent()) {
                metEnum.set(true);
                return Optional.empty();
            }
            return reflected.find(wanted);
        };
        Diagnostics diagnostics = new Diagnostics();
        List<MethodFit> fits =
                InterfaceFit.check(reflected.interfaceOf(type), file, classes, files, dialect, diagnostics);
        return metEnum.get() || !diagnostics.all().isEmpty() ? null : fits;
    }
}
