package io.yeshql.internal.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoded text of a query file or an inline query. Every line ends in a line feed, however it was saved. */
public final class Source {

    private final String path;
    private final String text;
    private final int[] lineStarts;

    /** The path is what messages call this text, such as {@code queries/users.sql}. */
    public Source(String path, String text) {
        this.path = path;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        int[] starts = new int[64];
        int lines = 1;
        for (int i = this.text.indexOf('\n'); i >= 0; i = this.text.indexOf('\n', i + 1)) {
            starts = lines < starts.length ? starts : Arrays.copyOf(starts, lines * 2);
            starts[lines++] = i + 1;
        }
        this.lineStarts = Arrays.copyOf(starts, lines);
    }

    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    public Location at(int offset) {
        return new Location(this, offset);
    }

    int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int startOf(int line) {
        return lineStarts[line - 1];
    }

    int endOf(int line) {
        return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    }

    @Override
    public String toString() {
        return path;
    }

    /** A file that others use is read for each of them, and its mistakes are still the same ones. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Source source && path.equals(source.path) && text.equals(source.text);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
