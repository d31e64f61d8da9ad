package io.yeshql.build.internal.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A digest of all that an outcome depends on. It reads contents, since checkouts and editors play with dates. */
final class Fingerprint {

    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    Fingerprint add(Object setting) {
        return add(setting.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Fingerprint add(byte[] bytes) {
        digest.update((bytes.length + ":").getBytes(StandardCharsets.UTF_8));
        digest.update(bytes);
        return this;
    }

    Fingerprint addFiles(List<Path> roots) throws IOException {
        for (Path root : roots.stream().filter(Files::exists).toList()) {
            try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                    add(file).add(Files.readAllBytes(file));
                }
            }
        }
        return this;
    }

    /** The jar of a class, whose path holds its version, and whose date tells snapshots apart. */
    Fingerprint addCodeOf(Class<?> type) throws IOException {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            Path jar = Path.of(source.getLocation().toURI());
            return add(jar).add(Files.getLastModifiedTime(jar));
        } catch (java.net.URISyntaxException e) {
            throw new IOException(e);
        }
    }

    String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
