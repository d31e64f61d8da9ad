package io.yeshql.build.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** How much of a release is unpacked. A small archive can hold far more than its size suggests, or than it admits. */
final class Allowance {

    private static final int MOST_FILES = 1_000_000;
    private static final long MOST_BYTES = 4L << 30;

    private int files;
    private long declared;

    /** Counts a file before it is read, by the size that it claims. */
    void admit(String archive, long size) {
        declared += Math.min(Math.max(size, 0), MOST_BYTES + 1);
        if (++files > MOST_FILES || declared > MOST_BYTES) {
            throw Packed.unreadable(archive, "it holds more than a million files, or more than 4 GB");
        }
    }

    /** Refuses a file that is larger than the limit, or than it claims to be. */
    static void copy(InputStream in, OutputStream out, long claimed, long limit) throws IOException {
        if (claimed > limit) {
            throw new IOException("it is larger than " + (limit >> 20) + " MB");
        }
        byte[] buffer = new byte[8192];
        long copied = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            copied += count;
            if (copied > claimed) {
                throw new IOException("it is larger than its archive says");
            }
            out.write(buffer, 0, count);
        }
    }
}
