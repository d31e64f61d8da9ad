package io.yeshql.build.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.QueryFile;
import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.NoDownloads;
import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.project.Build;
import io.yeshql.build.internal.project.BuildTool;
import io.yeshql.build.internal.project.DatabaseOptions;
import io.yeshql.build.internal.project.Findings;
import io.yeshql.build.internal.project.GenerateOptions;
import io.yeshql.build.internal.project.QueryOptions;
import io.yeshql.testing.Scratch;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** An application in a folder, which can be released as its build would do that. */
final class Project {

    final Path folder;
    final Path resources;
    final List<String> log = new ArrayList<>();
    String database = "h2";
    String url;
    DatabaseOptions.Login login = new DatabaseOptions.Login(null, null);
    List<Path> migrations = List.of();

    Project(Path folder) {
        this.folder = folder;
        this.resources = folder.resolve("resources");
    }

    void use(Scratch existing) {
        database = null;
        url = existing.url();
        login = new DatabaseOptions.Login(
                existing.pool().getUsername(), existing.pool().getPassword());
    }

    /** A path that ends in {@code .java} is a source, and any other a resource. */
    Project write(String path, String text) throws IOException {
        Path file = (path.endsWith(".java") ? folder.resolve("java") : resources).resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        return this;
    }

    Build build() {
        return new Build(
                new QueryOptions(List.of(resources), List.of(), "UTF-8", folder.resolve("memory"), "off"),
                new DatabaseOptions(database, migrations, ServerOptions.USUAL, url, () -> login, Map.of()),
                new BuildTool() {
                    @Override
                    public void info(String line) {
                        log.add(line);
                    }

                    @Override
                    public Downloads downloads() {
                        return new NoDownloads();
                    }
                });
    }

    /** Generates and compiles, and gives the classes and the resources by their paths. */
    Map<String, byte[]> compile() throws IOException {
        Path generated = folder.resolve("generated");
        Path sources = folder.resolve("java");
        Path classes = Files.createTempDirectory(folder, "classes");
        Findings findings =
                build().generate(new GenerateOptions("app", List.of(sources), "UTF-8", generated, null, false));
        assertThat(findings.failure()).isEmpty();
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-parameters", "-d", classes.toString(), "-cp"));
        arguments.add(Stream.of(QueryFile.class, Nullable.class)
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().getPath())
                .collect(Collectors.joining(File.pathSeparator)));
        for (Path root : List.of(generated, sources)) {
            filesIn(root)
                    .keySet()
                    .forEach(path -> arguments.add(root.resolve(path).toString()));
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new)))
                .as(errors.toString(StandardCharsets.UTF_8))
                .isZero();
        Map<String, byte[]> all = filesIn(classes);
        all.putAll(filesIn(resources));
        return all;
    }

    Path release() throws IOException {
        return jar(compile());
    }

    Path jar(Map<String, byte[]> files) throws IOException {
        return Files.write(folder.resolve("shop-1.0.jar"), zip(files));
    }

    Findings check(Path release) {
        return build().checkRelease(release.toString(), List.of(folder));
    }

    static Map<String, byte[]> filesIn(Path root) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> all = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        return files;
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Project.class.getResourceAsStream("/released/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
