package io.yeshql.benchmarks.startup;

import io.yeshql.benchmarks.harness.Jvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;

/** A Boot application with some number of query files, written to a folder, compiled and started. */
final class Application {

    static final int QUERIES_IN_A_FILE = 10;

    /** What the starter and a driver bring. Boot would scan and configure the benchmarks' other libraries too. */
    private static final Pattern LIBRARY = Pattern.compile("(?!.*(actuator|health|metrics|boot-micrometer))"
            + "(yeshql-|spring-|HikariCP|h2-|postgresql-|logback|slf4j|jul-to|log4j|commons-logging|jakarta.annotation"
            + "|snakeyaml|jspecify|micrometer-(observation|commons)).*");

    private final Path folder;
    private final int files;

    Application(Path folder, int files) throws IOException {
        this.folder = folder;
        this.files = files;
        Path queries = Files.createDirectories(folder.resolve("resources/queries"));
        String template = resource("startup/queries.sql");
        for (int i = 1; i <= files; i++) {
            Files.writeString(queries.resolve("part" + i + ".sql"), template.replace("@N@", Integer.toString(i)));
        }
        Files.writeString(folder.resolve("resources/schema.sql"), resource("shop.sql"));
        Files.writeString(folder.resolve("Main.java"), resource("startup/Main.java.txt"));
    }

    /** Milliseconds that javac runs when it only generates the interfaces. */
    double generate() throws IOException, InterruptedException {
        return javac("generated", "-proc:only");
    }

    /** Milliseconds that javac runs when it also compiles them. */
    double compile() throws IOException, InterruptedException {
        return javac("classes", "-processor", "io.yeshql.internal.processor.QueryProcessor");
    }

    /** Milliseconds from {@code main} until the application is ready, in a new JVM. */
    double start(List<String> properties) throws IOException, InterruptedException {
        return start(properties, true);
    }

    /** The generated classes are still in its package, where Spring reads each in its search for components. */
    double startWithoutYeshql(List<String> properties) throws IOException, InterruptedException {
        return start(properties, false);
    }

    private double start(List<String> properties, boolean enabled) throws IOException, InterruptedException {
        List<String> classPath = new ArrayList<>(List.of(path("classes"), path("resources")));
        classPath.addAll(libraries());
        List<String> arguments = new ArrayList<>(List.of("-Xmx1g", "example.Main", "--yeshql.enabled=" + enabled));
        properties.forEach(property -> arguments.add("--" + property));
        String[] report = Jvm.run(classPath, arguments).stream()
                .filter(line -> line.startsWith("started "))
                .findFirst()
                .orElseThrow()
                .split(" ", -1);
        if (Integer.parseInt(report[2]) != (enabled ? files : 0)) {
            throw new IllegalStateException(files + " files gave " + report[2] + " beans");
        }
        return Long.parseLong(report[1]) / 1e6;
    }

    private double javac(String output, String... options) throws IOException, InterruptedException {
        FileSystemUtils.deleteRecursively(folder.resolve(output));
        Files.createDirectories(folder.resolve(output));
        List<String> arguments = new ArrayList<>(List.of("-Xmx1g", "com.sun.tools.javac.Main", "-parameters"));
        arguments.addAll(List.of(options));
        arguments.addAll(
                List.of("-Ayeshql.directory=" + path("resources/queries"), "-d", path(output), path("Main.java")));
        long start = System.nanoTime();
        Jvm.run(libraries(), arguments);
        return (System.nanoTime() - start) / 1e6;
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private static List<String> libraries() {
        return Jvm.classPath().stream()
                .filter(entry -> LIBRARY.matcher(artifactOf(Path.of(entry))).matches())
                .toList();
    }

    /** Before Maven has packaged a module of this build, its entry is that module's {@code target/classes}. */
    private static String artifactOf(Path entry) {
        return entry.getName(entry.getNameCount() - (entry.endsWith("target/classes") ? 3 : 1))
                .toString();
    }

    private static String resource(String path) throws IOException {
        return new ClassPathResource(path).getContentAsString(StandardCharsets.UTF_8);
    }
}
