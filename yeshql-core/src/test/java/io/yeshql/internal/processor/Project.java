package io.yeshql.internal.processor;

import io.yeshql.QueryFile;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;

/** One module in a folder, laid out as Maven does it and built by the real compiler, which finds the processor itself. */
public final class Project {

    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

    private final Path root;
    private final List<Path> classPath = new ArrayList<>();

    /** What the compiler said; each message is preceded by the Java file and line that it points to, if any. */
    public record Outcome(List<String> errors, List<String> warnings) {
        public List<String> all() {
            return Stream.concat(errors.stream(), warnings.stream()).toList();
        }
    }

    public Project(Path root, Project... dependencies) throws IOException {
        this.root = root;
        Files.createDirectories(classes());
        Files.createDirectories(generatedSources());
        classPath.add(classes());
        Arrays.stream(dependencies).map(Project::classes).forEach(classPath::add);
        classPath.addAll(List.of(originOf(QueryFile.class), originOf(NullMarked.class)));
    }

    public Path classes() {
        return root.resolve("classes");
    }

    public Path generatedSources() {
        return root.resolve("generated");
    }

    public Project query(String path, String text) throws IOException {
        return file("classes/queries/" + path, text);
    }

    /** The package declaration is added, with the imports that the tests' sources need. */
    public Project java(String className, String body) throws IOException {
        return verbatim(
                className,
                "package " + className.substring(0, className.lastIndexOf('.')) + "; import io.yeshql.*;"
                        + " import java.util.*; import java.util.stream.Stream; import org.jspecify.annotations.*; "
                        + body);
    }

    public Project verbatim(String className, String text) throws IOException {
        return file("src/" + className.replace('.', '/') + ".java", text);
    }

    /** This module has no Spring, so the annotation is compiled along. */
    public Project application(String className) throws IOException {
        String annotation = "org.springframework.boot.autoconfigure.SpringBootApplication";
        String simpleName = className.substring(className.lastIndexOf('.') + 1);
        return java(annotation, "/** Boot's. */ public @interface SpringBootApplication {}")
                .java(className, "@" + annotation + " class " + simpleName + " {}");
    }

    public Project file(String path, String text) throws IOException {
        Path file = root.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        return this;
    }

    public Outcome compile(String... options) throws IOException {
        try (Stream<Path> all = Files.walk(root.resolve("src"))) {
            return compile(all.filter(Files::isRegularFile).sorted().toList(), options);
        }
    }

    /** As an IDE does after one file has changed. */
    public Outcome recompile(String className) throws IOException {
        return compile(List.of(root.resolve("src/" + className.replace('.', '/') + ".java")));
    }

    /** What another compilation needs to see this module, and to find the processor. */
    public String classPath() {
        return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private Outcome compile(List<Path> sources, String... options) throws IOException {
        String path = classPath();
        List<String> arguments = new ArrayList<>(List.of(
                "-d",
                classes().toString(),
                "-s",
                generatedSources().toString(),
                "-cp",
                path,
                "-processorpath",
                path,
                "-sourcepath",
                generatedSources().toString(),
                "-Xlint:all,-processing",
                "-implicit:class",
                "-Xmaxerrs",
                "999"));
        arguments.addAll(List.of(options));
        DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = JAVAC.getStandardFileManager(said, Locale.ROOT, StandardCharsets.UTF_8)) {
            JAVAC.getTask(null, files, said, arguments, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
        }
        return new Outcome(messages(said, Diagnostic.Kind.ERROR), messages(said, Diagnostic.Kind.WARNING));
    }

    private static List<String> messages(DiagnosticCollector<JavaFileObject> said, Diagnostic.Kind kind) {
        return said.getDiagnostics().stream()
                .filter(each -> each.getKind().name().endsWith(kind.name()))
                .map(each -> (each.getSource() == null
                                ? ""
                                : Path.of(each.getSource().toUri()).getFileName() + ":" + each.getLineNumber() + ": ")
                        + each.getMessage(Locale.ROOT))
                .toList();
    }

    /** The qualified names of what the processor has generated. */
    public List<String> generated() throws IOException {
        try (Stream<Path> all = Files.walk(generatedSources())) {
            return all.filter(Files::isRegularFile)
                    .map(file -> generatedSources().relativize(file).toString())
                    .map(name -> name.replace(File.separatorChar, '.').replaceFirst("\\.java$", ""))
                    .sorted()
                    .toList();
        }
    }

    public URLClassLoader loader() throws IOException {
        return new URLClassLoader(
                new URL[] {classes().toUri().toURL()}, getClass().getClassLoader());
    }

    private static Path originOf(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
