package io.yeshql.internal.processor;

import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Generates in the first round and checks in the last, when the types that any processor generates exist. Builds
 * that list their processors name this class, so its name is fixed.
 */
public final class QueryProcessor extends AbstractProcessor {

    private final Diagnostics diagnostics = new Diagnostics();
    private final SourceTypes sources = new SourceTypes();
    private boolean started;
    private @Nullable Compilation compilation;

    /** Any source may be all that a test compilation or an IDE's incremental one holds. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public Set<String> getSupportedOptions() {
        return ProcessorOptions.NAMES;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        sources.add(round.getRootElements());
        try {
            if (!started) {
                started = true;
                start(round);
            }
            if (round.processingOver() && compilation != null) {
                finish(compilation);
            }
        } catch (IOException e) {
            processingEnv.getMessager().printMessage(Kind.ERROR, "YeshQL could not read or write a file: " + e);
        }
        return false;
    }

    private void start(RoundEnvironment round) throws IOException {
        ProcessorOptions options = ProcessorOptions.parse(processingEnv.getOptions(), processingEnv.getMessager())
                .orElse(null);
        if (options != null && !round.processingOver()) {
            Compilation begun = new Compilation(processingEnv, options, sources, diagnostics);
            begun.generate();
            compilation = begun;
        }
    }

    private void finish(Compilation ending) throws IOException {
        Map<String, Element> places = ending.check();
        for (Diagnostic each : diagnostics.all()) {
            Kind kind = each.isError() ? Kind.ERROR : Kind.WARNING;
            processingEnv
                    .getMessager()
                    .printMessage(
                            kind, each.render(), places.get(each.at().source().path()));
        }
    }
}
