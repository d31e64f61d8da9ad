package io.yeshql.benchmarks.startup;

import io.yeshql.benchmarks.harness.Jvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;

/** A Boot application with some number of query files, written to a folder, compiled and started. */
final class Application {

    static final int QUERIES_IN_A_FILE = 10;

    private final Path folder;
    private final int files;
    private final List<String> libraries;

    private Application(Path folder, int files, List<String> libraries) throws IOException {
        this.folder = folder;
        this.files = files;
        this.libraries = libraries;
        Files.createDirectories(folder.resolve("resources/queries"));
        Files.createDirectories(folder.resolve("sources"));
        Files.writeString(folder.resolve("resources/schema.sql"), resource("shop.sql"));
        Files.writeString(folder.resolve("sources/Main.java"), resource("startup/Main.java.txt"));
    }

    static Application ofYeshql(Path folder, int files, List<String> libraries) throws IOException {
        Application application = new Application(folder, files, libraries);
        application.copy("startup/queries.sql", "resources/queries/part@N@.sql");
        return application;
    }

    /** The same statements, in an XML file beside each mapper. */
    static Application ofMyBatis(Path folder, int files) throws IOException {
        Application application = new Application(folder, files, Libraries.myBatis());
        application.copy("startup/Mapper.java.txt", "sources/Part@N@Queries.java");
        application.copy("startup/Mapper.xml", "resources/example/Part@N@Queries.xml");
        return application;
    }

    private void copy(String template, String target) throws IOException {
        String text = resource(template);
        for (int i = 1; i <= files; i++) {
            Path file = folder.resolve(target.replace("@N@", Integer.toString(i)));
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, text.replace("@N@", Integer.toString(i)));
        }
    }

    /** Milliseconds that javac runs when it only generates the interfaces. */
    double generate() throws IOException, InterruptedException {
        return javac("generated", "-proc:only");
    }

    /** Milliseconds that javac runs when it also compiles them. */
    double compile() throws IOException, InterruptedException {
        return javac("classes", "-processor", "io.yeshql.internal.processor.QueryProcessor");
    }

    void compileWithoutProcessor() throws IOException, InterruptedException {
        javac("classes", "-proc:none");
    }

    /** Milliseconds from {@code main} until the application is ready, and those of them that went into verifying. */
    record Start(double total, double verifying) {}

    /** In a new JVM. */
    Start start(List<String> properties) throws IOException, InterruptedException {
        List<String> classPath = new ArrayList<>(List.of(path("classes"), path("resources")));
        classPath.addAll(libraries);
        List<String> arguments = new ArrayList<>(List.of("-Xmx1g", "example.Main"));
        properties.forEach(property -> arguments.add("--" + property));
        String[] report = Jvm.run(classPath, arguments).stream()
                .filter(line -> line.startsWith("started "))
                .findFirst()
                .orElseThrow()
                .split(" ", -1);
        if (Integer.parseInt(report[2]) != files) {
            throw new IllegalStateException(files + " files gave " + report[2] + " beans");
        }
        return new Start(Long.parseLong(report[1]) / 1e6, Long.parseLong(report[3]) / 1e6);
    }

    private double javac(String output, String... options) throws IOException, InterruptedException {
        FileSystemUtils.deleteRecursively(folder.resolve(output));
        Files.createDirectories(folder.resolve(output));
        List<String> arguments = new ArrayList<>(List.of("-Xmx1g", "com.sun.tools.javac.Main", "-parameters"));
        arguments.addAll(List.of(options));
        arguments.addAll(List.of("-Ayeshql.directory=" + path("resources/queries"), "-d", path(output)));
        try (Stream<Path> sources = Files.list(folder.resolve("sources"))) {
            sources.forEach(source -> arguments.add(source.toString()));
        }
        long start = System.nanoTime();
        Jvm.run(libraries, arguments);
        return (System.nanoTime() - start) / 1e6;
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private static String resource(String path) throws IOException {
        return new ClassPathResource(path).getContentAsString(StandardCharsets.UTF_8);
    }
}
