package io.yeshql.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.springframework.util.ClassUtils;

/** Runs javac against YeshQL, as a user's build does. */
final class Compiled {
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private Compiled() {}

    /** Compiles a folder of sources into {@code output}, and describes all the classes that this gives. */
    static Surface surface(Path sources, Path output, Function<List<Class<?>>, Surface> describe, String... options)
            throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", output.toString()));
        arguments.addAll(List.of(options));
        files(sources, ".java").forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as("%s", messages).isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {output.toUri().toURL()}, Compiled.class.getClassLoader())) {
            return describe.apply(files(output, ".class").stream()
                    .map(file -> output.relativize(file).toString().replace(File.separatorChar, '.'))
                    .<Class<?>>map(name -> ClassUtils.resolveClassName(name.replaceFirst("\\.class$", ""), loader))
                    .toList());
        }
    }

    private static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix)).toList();
        }
    }
}
