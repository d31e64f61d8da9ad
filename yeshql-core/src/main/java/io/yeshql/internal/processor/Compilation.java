package io.yeshql.internal.processor;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.generate.InterfaceSource;
import io.yeshql.internal.generate.QueryFolder;
import io.yeshql.internal.generate.QueryFolder.Scanned;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.signature.JavaInterface;
import io.yeshql.internal.signature.RecordedNames;
import io.yeshql.internal.text.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import javax.tools.StandardLocation;

/** The query files of one run of the compiler, and what becomes of each. */
final class Compilation {

    private final ProcessingEnvironment environment;
    private final ProcessorOptions options;
    private final SourceTypes sources;
    private final Diagnostics diagnostics;
    private final BuildFiles buildFiles;
    private final BuildIndex index;
    private final QueryFolder reader;
    private final Mirrored classes;

    private final Map<FileName, Scanned> files = new LinkedHashMap<>();
    private final Map<FileName, List<String>> generated = new LinkedHashMap<>();
    private final List<String> compiledEarlier = new ArrayList<>();

    Compilation(
            ProcessingEnvironment environment, ProcessorOptions options, SourceTypes sources, Diagnostics diagnostics) {
        this.environment = environment;
        this.options = options;
        this.sources = sources;
        this.diagnostics = diagnostics;
        this.buildFiles = new BuildFiles(environment.getFiler());
        this.index = new BuildIndex(buildFiles);
        this.reader = new QueryFolder(options.encoding(), options.maxFileSize(), Dialect.ASSUMED);
        this.classes = new Mirrored(environment.getElementUtils(), sources);
    }

    void generate() throws IOException {
        Targets targets = new Targets(environment.getElementUtils(), index, sources, options.basePackage());
        if (targets.basePackages().isEmpty() && sources.queryFiles().isEmpty()) {
            return;
        }
        for (Scanned file : reader.scan(folders(), diagnostics)) {
            files.putIfAbsent(FileName.of(file.definition().name()), file);
        }
        Set<FileName> inSource = sources.queryFiles().stream()
                .flatMap(name -> Targets.fileOf(classes.type(name)).stream())
                .collect(Collectors.toSet());
        // Of files that clash, which the scan has reported, the first gets the interface.
        Set<String> taken = new HashSet<>();
        for (Map.Entry<FileName, Scanned> file : files.entrySet()) {
            FileName name = file.getKey();
            if (!inSource.contains(name) && taken.add(name.qualifiedInterface(""))) {
                Optional<TypeElement> compiled = targets.compiledInterface(name);
                if (compiled.isPresent()) {
                    compiledEarlier.add(Mirrored.nameOf(compiled.get()));
                } else if (!targets.basePackages().isEmpty()) {
                    write(name, file.getValue().definition(), targets);
                }
            }
        }
    }

    private List<Path> folders() {
        if (!options.directories().isEmpty()) {
            return options.directories();
        }
        List<Path> inOutput = buildFiles.queriesInClassOutput().stream().toList();
        if (inOutput.stream()
                .anyMatch(folder -> folder.endsWith("classes/java/main/queries") && !Files.exists(folder))) {
            environment
                    .getMessager()
                    .printMessage(
                            Kind.NOTE,
                            "YeshQL sees no query files. Gradle keeps resources apart from classes, so pass -A"
                                    + ProcessorOptions.DIRECTORY + "=<the queries folder>.");
        }
        return inOutput;
    }

    private void write(FileName name, FileDefinition file, Targets targets) throws IOException {
        List<String> written = new ArrayList<>();
        for (String basePackage : targets.basePackages()) {
            InterfaceSource source = InterfaceSource.of(file, basePackage);
            try {
                buildFiles.writeSource(source, targets.applications());
                written.add(source.qualifiedName());
            } catch (FilerException taken) {
                diagnostics.error(
                        file.source().at(0),
                        "this file's interface would be " + source.qualifiedName()
                                + ", which exists already; rename one" + " of them, or mark that type @QueryFile(\""
                                + name.name() + "\")");
            }
        }
        generated.put(name, written);
        index.recordInterfaces(name, written, true);
    }

    /** Returns the element for each path of a diagnostic that is in Java source and not in a file. */
    Map<String, Element> check() throws IOException {
        InterfaceChecks checks = new InterfaceChecks(environment, classes, diagnostics);
        Set<String> ours = generated.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        Map<FileName, List<TypeElement>> byFile = new LinkedHashMap<>();
        List<TypeElement> written = sources.queryFiles().stream()
                .filter(name -> !ours.contains(name))
                .map(classes::type)
                .filter(checks::isBindable)
                .toList();
        for (TypeElement type : written) {
            Targets.fileOf(type)
                    .ifPresentOrElse(
                            file -> byFile.computeIfAbsent(file, first -> new ArrayList<>())
                                    .add(type),
                            () -> checks.check(type, null));
            JavaInterface described = classes.interfaceOf(type);
            if (!described.generated()) {
                buildFiles.writeResource(RecordedNames.resource(described.name()), RecordedNames.text(described));
            }
        }
        for (Map.Entry<FileName, List<TypeElement>> entry : byFile.entrySet()) {
            checkWritten(entry.getKey(), entry.getValue(), checks);
        }
        for (String name : compiledEarlier) {
            TypeElement type = classes.type(name);
            Targets.fileOf(type).flatMap(this::soundFile).ifPresent(file -> checks.checkCompiled(type, file));
        }
        generated.keySet().forEach(name -> soundFile(name).ifPresent(checks::checkGenerated));
        checks.checkInlineQueriesAreUsed(sources, written);
        return checks.places();
    }

    private void checkWritten(FileName name, List<TypeElement> types, InterfaceChecks checks) throws IOException {
        if (!generated.containsKey(name)) {
            index.recordInterfaces(name, types.stream().map(Mirrored::nameOf).toList(), false);
        }
        checks.checkOnlyOne(name, types);
        if (!files.containsKey(name)) {
            try (InputStream in = buildFiles
                    .open(StandardLocation.CLASS_PATH, "queries/" + name.path())
                    .orElse(null)) {
                if (in == null) {
                    List<String> known =
                            files.keySet().stream().map(FileName::name).toList();
                    types.forEach(type -> checks.reportMissingFile(type, name, known));
                    return;
                }
                files.put(name, reader.read(name.path(), in, diagnostics));
            }
        }
        soundFile(name).ifPresent(file -> types.forEach(type -> checks.check(type, file)));
    }

    /** A file with errors lacks some of its queries, so checking against it would only add false messages. */
    private Optional<FileDefinition> soundFile(FileName name) {
        return Optional.ofNullable(files.get(name)).filter(Scanned::sound).map(Scanned::definition);
    }
}
