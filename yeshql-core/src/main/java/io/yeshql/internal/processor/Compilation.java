package io.yeshql.internal.processor;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.UsedFile;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.generate.InterfaceSource;
import io.yeshql.internal.generate.QueryFolder;
import io.yeshql.internal.generate.QueryFolder.Scanned;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.signature.JavaInterface;
import io.yeshql.internal.signature.RecordedNames;
import io.yeshql.internal.text.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    /** The interface of each file that has one which this compilation does not generate. */
    private final Map<FileName, String> existing = new HashMap<>();

    private OuterNames outer = OuterNames.NONE;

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
        List<Path> folders = folders();
        outer = reader.outer(
                folders,
                path -> buildFiles.open(StandardLocation.CLASS_PATH, path).orElse(null));
        for (Scanned file : reader.scan(folders, outer, diagnostics)) {
            files.putIfAbsent(FileName.of(file.definition().name()), file);
        }
        sources.queryFiles()
                .forEach(
                        name -> Targets.fileOf(classes.type(name)).ifPresent(file -> existing.putIfAbsent(file, name)));
        // Of files that clash, which the scan has reported, the first gets the interface.
        Set<String> taken = new HashSet<>();
        List<FileName> wanted = new ArrayList<>();
        for (FileName name : files.keySet()) {
            if (!existing.containsKey(name) && taken.add(name.qualifiedInterface(""))) {
                Optional<String> compiled = targets.compiledInterface(name).map(Mirrored::nameOf);
                compiled.ifPresent(compiledEarlier::add);
                compiled.ifPresentOrElse(type -> existing.put(name, type), () -> wanted.add(name));
            }
        }
        for (int i = 0; i < wanted.size() && !targets.basePackages().isEmpty(); i++) {
            FileDefinition file =
                    Objects.requireNonNull(files.get(wanted.get(i))).definition();
            for (UsedFile used : file.uses()) {
                addFromLibrary(used, targets, wanted);
            }
            write(wanted.get(i), file, targets);
        }
    }

    /** The types of a library's file are in the library's interface. Where it came without one, it gets one here. */
    private void addFromLibrary(UsedFile used, Targets targets, List<FileName> wanted) throws IOException {
        FileName name = FileName.of(used.name());
        if (!used.types().isEmpty() && !files.containsKey(name) && !existing.containsKey(name)) {
            Optional<TypeElement> compiled = targets.compiledInterface(name);
            if (compiled.isPresent()) {
                existing.put(name, Mirrored.nameOf(compiled.get()));
            } else if (readFromClassPath(name)) {
                wanted.add(name);
            }
        }
    }

    private boolean readFromClassPath(FileName name) throws IOException {
        try (InputStream in = buildFiles
                .open(StandardLocation.CLASS_PATH, "queries/" + name.path())
                .orElse(null)) {
            if (in != null) {
                files.put(name, reader.read(name.path(), in, outer, diagnostics));
            }
            return in != null;
        }
    }

    /** Each application of a module has interfaces of its own. */
    private String interfaceOf(FileName file, String basePackage) {
        String own = file.qualifiedInterface(basePackage);
        TypeElement type = environment.getElementUtils().getTypeElement(own);
        return type != null && Targets.fileOf(type).isPresent() && sources.contains(type)
                ? own
                : existing.getOrDefault(file, own);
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
            InterfaceSource source = InterfaceSource.of(file, basePackage, used -> interfaceOf(used, basePackage));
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
        InterfaceChecks checks = new InterfaceChecks(environment, classes, outer, diagnostics);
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
        generated.keySet().forEach(name -> soundFile(name).ifPresent(file -> checks.checkGenerated(file, existing)));
        checks.checkInlineQueriesAreUsed(sources, written);
        return checks.places();
    }

    private void checkWritten(FileName name, List<TypeElement> types, InterfaceChecks checks) throws IOException {
        if (!generated.containsKey(name)) {
            index.recordInterfaces(name, types.stream().map(Mirrored::nameOf).toList(), false);
        }
        checks.checkOnlyOne(name, types);
        if (!files.containsKey(name) && !readFromClassPath(name)) {
            List<String> known = files.keySet().stream().map(FileName::name).toList();
            types.forEach(type -> checks.reportMissingFile(type, name, known));
        }
        soundFile(name).ifPresent(file -> types.forEach(type -> checks.check(type, file)));
    }

    /** A file with errors lacks some of its queries, so checking against it would only add false messages. */
    private Optional<FileDefinition> soundFile(FileName name) {
        return Optional.ofNullable(files.get(name)).filter(Scanned::sound).map(Scanned::definition);
    }
}
