package io.yeshql.build.internal.database;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds and runs the programs of an installed server. */
public final class Programs {

    private static final long PATIENCE_SECONDS = 120;
    private static final int LINES_SHOWN = 15;

    private Programs() {}

    /** The folders of the PATH, then those where systems put servers and that a user's PATH may lack. */
    public static List<Path> usualFolders() {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        return Stream.concat(Stream.of(path.split(File.pathSeparator, -1)), Stream.of("/usr/sbin", "/usr/libexec"))
                .map(File::new)
                .filter(folder -> folder.isAbsolute() && folder.isDirectory())
                .map(File::toPath)
                .toList();
    }

    /** Every executable with one of these names, in the order of the folders. */
    public static List<Path> find(List<Path> folders, String... names) {
        return folders.stream()
                .flatMap(folder -> Stream.of(names)
                        .flatMap(name -> Stream.of(folder.resolve(name), folder.resolve(name + ".exe"))))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .toList();
    }

    /** What it prints for {@code --version}; nothing if it cannot be run. */
    public static String version(Path program) {
        try {
            Process process = new ProcessBuilder(program.toString(), "--no-defaults", "--version")
                    .redirectErrorStream(true)
                    .start();
            boolean ended = ends(process, PATIENCE_SECONDS);
            return ended ? new String(process.getInputStream().readAllBytes(), Charset.defaultCharset()).strip() : "";
        } catch (IOException e) {
            return "";
        }
    }

    /** Starts a command, whose output goes to the end of the log. */
    public static Process start(List<String> command, Path log) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        process.getOutputStream().close();
        return process;
    }

    /** Runs a command to its end. */
    public static void run(List<String> command, Path log) throws IOException {
        Process process = start(command, log);
        if (!ends(process, PATIENCE_SECONDS) || process.exitValue() != 0) {
            throw new SetupException(command.get(0) + " failed. " + endOf(log));
        }
    }

    /** Ends it, and what it has started, at once: their files are about to go. */
    public static void kill(Process process) {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit()
                .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private static boolean ends(Process process, long seconds) throws IOException {
        try {
            if (process.waitFor(seconds, TimeUnit.SECONDS)) {
                return true;
            }
            kill(process);
            return false;
        } catch (InterruptedException e) {
            kill(process);
            Thread.currentThread().interrupt();
            throw new IOException("the build was interrupted", e);
        }
    }

    /** For a message. */
    public static String endOf(Path log) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), Charset.defaultCharset())
                .lines()
                .toList();
        return "The end of its log:\n"
                + String.join("\n", lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()));
    }
}
