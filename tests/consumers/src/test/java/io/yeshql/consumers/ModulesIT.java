package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.devtools.restart.Restarter;
import org.springframework.util.FileSystemUtils;

/** Two applications in one module, with Liquibase, and a library of queries nested in their fat jar. */
class ModulesIT {
    private static final String[] DESK_OUTPUT = {
        "regretted: {\"due_days\":30}",
        "due: [Reminder[id=1, customer=Ada]]",
        "greeting: GreetingRow[text=hello, invoices=2]"
    };

    private final Path jar = Builds.consumerOnJdk25("modules/office/target/office-1.jar");

    @Test
    void theLibrarysInterfacesAreBeansWithNoScan() throws Exception {
        try (Application desk = new Application(Builds.THIS_JDK, "-jar", jar)) {
            assertThat(desk.outputAtExit(0)).contains(DESK_OUTPUT);
        }
    }

    @Test
    void runsAheadOfTime() throws Exception {
        try (Application desk = new Application(Builds.jdk25(), "-Dspring.aot.enabled=true", "-jar", jar)) {
            assertThat(desk.outputAtExit(0)).contains("Starting AOT-processed").contains(DESK_OUTPUT);
        }
    }

    @Test
    void theSecondApplicationHasInterfacesOfItsOwn() throws Exception {
        try (Application reports = new Application(
                Builds.jdk25(),
                "-cp",
                jar,
                "-Dloader.main=com.example.reports.ReportsApplication",
                "org.springframework.boot.loader.launch.PropertiesLauncher")) {
            assertThat(reports.outputAtExit(0)).contains("report: hello, 0 invoices");
        }
    }

    @Test
    void devToolsRestartsWithAnEditedFileAndRecoversFromAMistake(@TempDir Path folder) throws Exception {
        try (Application desk = new Application(
                Builds.THIS_JDK,
                "-cp",
                withDevTools(folder),
                "com.example.desk.DeskApplication",
                "--spring.main.keep-alive=true",
                "--spring.devtools.livereload.enabled=false",
                "--spring.devtools.restart.poll-interval=200ms",
                "--spring.devtools.restart.quiet-period=100ms")) {
            desk.awaitOutput("text=hello.*\\R");
            assertThat(desk.output()).contains("restartedMain").contains(DESK_OUTPUT);
            Path file = folder.resolve("classes/queries/greetings.sql");
            String original = Files.readString(file);

            Files.writeString(file, original.replace("'hello'", "'edited'"));
            desk.awaitOutput("text=edited, invoices=2");

            Files.writeString(file, original.replace("FROM invoices", "FROM invoice"));
            desk.awaitOutput("(?s)FAILED TO START.*queries/greetings.sql:1:.*yeshql.verify");

            Files.writeString(file, original.replace("'hello'", "'mended'"));
            desk.awaitOutput("text=mended, invoices=2");
        }
    }

    /** The class path as an IDE has it: the application in a folder, which DevTools reloads, and jars, which it keeps. */
    private String withDevTools(Path folder) throws Exception {
        FileSystemUtils.copyRecursively(jar.resolveSibling("classes"), folder.resolve("classes"));
        copyLibraries(folder.resolve("lib"));
        Path devTools = Path.of(Restarter.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Files.copy(devTools, folder.resolve("lib").resolve(devTools.getFileName()));
        return folder.resolve("classes") + File.pathSeparator + folder.resolve("lib") + File.separator + "*";
    }

    private void copyLibraries(Path target) throws IOException {
        Files.createDirectories(target);
        try (FileSystem fatJar = FileSystems.newFileSystem(jar);
                var libraries = Files.newDirectoryStream(fatJar.getPath("BOOT-INF/lib"))) {
            for (Path library : libraries) {
                Files.copy(library, target.resolve(library.getFileName().toString()));
            }
        }
    }
}
