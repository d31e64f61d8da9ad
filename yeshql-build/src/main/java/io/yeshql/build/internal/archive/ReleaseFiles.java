package io.yeshql.build.internal.archive;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.SetupException;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A release, as the class path that it runs with. */
public final class ReleaseFiles implements Closeable {

    /** A constant, which the compiler copies into the Gradle plugin: the daemon does not load this module. */
    public static final String COORDINATES = "[\\w.-]+:[\\w.-]+:[\\w.+-]+";

    private static final List<String> CLASSES = List.of("BOOT-INF/classes/", "WEB-INF/classes/");
    private static final List<String> LIBRARIES = List.of("BOOT-INF/lib/", "WEB-INF/lib/");

    /** Where an unpacked application has its jars. */
    private static final List<String> UNPACKED = List.of("", "lib/", "libs/", "BOOT-INF/lib/", "WEB-INF/lib/");

    private static final int DEEPEST = 3;

    private final String name;
    private final Allowance allowance = new Allowance();
    private final List<ZipFile> opened = new ArrayList<>();
    private final List<Map<String, Packed>> roots = new ArrayList<>();

    private ReleaseFiles(String name) {
        this.name = name;
    }

    /**
     * The jar or folder that the option {@code released} names.
     *
     * @param bases the folders in which a relative path is looked for
     */
    public static Path locate(String given, List<Path> bases, Downloads downloads) {
        if (given.matches(COORDINATES)) {
            int version = given.lastIndexOf(':');
            return downloads.jar(given.substring(0, version), given.substring(version + 1));
        }
        return bases.stream()
                .map(base -> base.resolve(given))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new SetupException(words -> words.option("released") + " names " + given
                        + ", which does not exist. It takes a jar, a folder, or group:artifact:version."));
    }

    public static ReleaseFiles open(Path release) throws IOException {
        ReleaseFiles files = new ReleaseFiles(
                String.valueOf(release.toAbsolutePath().normalize().getFileName()));
        try {
            if (Files.isDirectory(release)) {
                files.addFolder(release.toRealPath());
            } else {
                files.addJar(files.name, release, ZipFile.OPEN_READ, 1);
            }
            return files;
        } catch (IOException | RuntimeException e) {
            files.close();
            throw e;
        }
    }

    public String name() {
        return name;
    }

    /** The files of each entry of the class path by their paths, the application's own first. */
    public List<Map<String, Packed>> roots() {
        return roots;
    }

    /** The one that a class loader would find. */
    public Optional<Packed> find(String path) {
        return roots.stream()
                .map(root -> root.get(path))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private void addFolder(Path folder) throws IOException {
        Map<String, Path> found = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Iterator<Path> each = all.filter(Files::isRegularFile).iterator(); each.hasNext(); ) {
                Path file = each.next();
                allowance.admit(name, Files.size(file));
                found.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), file);
            }
        }
        Map<String, Packed.Content> contents = new TreeMap<>();
        found.forEach((path, file) -> contents.put(path, (out, limit) -> {
            try (InputStream in = Files.newInputStream(file)) {
                Allowance.copy(in, out, Files.size(file), limit);
            }
        }));
        addRoot(name + "/", contents);
        for (Map.Entry<String, Path> file : found.entrySet()) {
            if (isJarIn(UNPACKED, file.getKey())) {
                addJar(lastPart(file.getKey()), file.getValue(), ZipFile.OPEN_READ, 1);
            }
        }
    }

    private void addJar(String jar, Path file, int mode, int depth) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile(), mode);
        } catch (IOException e) {
            throw Packed.unreadable(jar, "it is no jar, or is damaged (" + e.getMessage() + ")");
        }
        opened.add(zip);
        Map<String, Packed.Content> contents = new TreeMap<>();
        zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> {
            allowance.admit(name, entry.getSize());
            contents.put(entry.getName(), (out, limit) -> copy(zip, entry, out, limit));
        });
        addRoot(jar + "!/", contents);
        for (Map.Entry<String, Packed.Content> entry : contents.entrySet()) {
            if (isJarIn(LIBRARIES, entry.getKey())) {
                addLibrary(new Packed(jar + "!/" + entry.getKey(), entry.getValue()), depth + 1);
            }
        }
    }

    private void addLibrary(Packed library, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw Packed.unreadable(name, "its jars are nested more than " + DEEPEST + " deep");
        }
        Path copy = Files.createTempFile("yeshql", ".jar");
        try {
            library.saveAs(copy);
            addJar(lastPart(library.place()), copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, depth);
        } catch (IOException | RuntimeException e) {
            // Where it cannot be deleted it is still open, and goes when it is closed.
            if (!copy.toFile().delete()) {
                copy.toFile().deleteOnExit();
            }
            throw e;
        }
    }

    /** {@code ZipFile} does not look at checksums. */
    private static void copy(ZipFile zip, ZipEntry entry, OutputStream out, long limit) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Allowance.copy(in, out, entry.getSize(), limit);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("it is damaged (wrong checksum)");
            }
        }
    }

    private void addRoot(String prefix, Map<String, Packed.Content> contents) {
        Map<String, Packed> root = new TreeMap<>();
        contents.forEach((full, content) -> {
            String path = CLASSES.stream()
                    .filter(full::startsWith)
                    .map(folder -> full.substring(folder.length()))
                    .findFirst()
                    .orElse(full);
            root.putIfAbsent(path, new Packed(prefix + path, content));
        });
        roots.add(root);
    }

    private static boolean isJarIn(List<String> folders, String path) {
        return path.endsWith(".jar") && folders.contains(path.substring(0, path.lastIndexOf('/') + 1));
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    @Override
    public void close() throws IOException {
        for (ZipFile zip : opened) {
            zip.close();
        }
    }
}
