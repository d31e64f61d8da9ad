package io.yeshql.build.internal.archive;

import io.yeshql.build.internal.database.SetupException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One file of a release.
 *
 * @param place what messages call it, such as {@code shop-1.0.jar!/queries/books.sql}
 */
public record Packed(String place, Content content) {

    /** Far above any class or query file. */
    private static final int LARGEST = 64 << 20;

    private static final int LARGEST_SAVED = 1 << 30;

    /** Its bytes, of which no more than so many are given. */
    public interface Content {
        void copyTo(OutputStream out, long limit) throws IOException;
    }

    public byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        copyTo(out, LARGEST);
        return out.toByteArray();
    }

    public void saveAs(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            copyTo(out, LARGEST_SAVED);
        }
    }

    private void copyTo(OutputStream out, long limit) {
        try {
            content.copyTo(out, limit);
        } catch (IOException e) {
            throw unreadable(place, String.valueOf(e.getMessage()));
        }
    }

    public static SetupException unreadable(String place, String reason) {
        return new SetupException("The release cannot be read: " + place + ": " + reason);
    }
}
