package io.yeshql.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text. It follows what the file marks, and guesses no code page. */
public final class SourceDecoder {

    /** The default of {@code yeshql.max-file-size}. */
    public static final long DEFAULT_MAX_BYTES = 8L * 1024 * 1024;

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private SourceDecoder() {}

    /** Empty after an error. The charset holds unless the file shows another; the stream is left open. */
    public static Optional<Source> read(
            String path, InputStream in, Charset charset, long maxBytes, Diagnostics diagnostics) throws IOException {
        int limit = (int) Math.max(0, Math.min(maxBytes, LARGEST_ARRAY));
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            diagnostics.error(
                    new Source(path, "").at(0),
                    "this file is over " + limit + " bytes; split it, or raise yeshql.max-file-size");
            return Optional.empty();
        }
        Charset marked = marked(bytes);
        CharsetDecoder decoder = (marked == null ? charset : marked).newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 2);
        CoderResult result = decoder.decode(input, output, true);
        if (!result.isError()) {
            decoder.flush(output);
        }
        Source source = new Source(path, withoutMarks(output.flip().toString()));
        if (result.isError()) {
            diagnostics.error(
                    source.at(source.text().length()),
                    String.format(
                            "byte 0x%02X is not %s; save the file as UTF-8%s",
                            input.get(),
                            decoder.charset().name(),
                            marked == null
                                    ? ", or set yeshql.encoding to its encoding, such as windows-1252"
                                    : " (yeshql.encoding does not apply to a file that marks its own)"));
            return Optional.empty();
        }
        int zero = source.text().indexOf(0);
        if (zero >= 0) {
            diagnostics.error(
                    new Source(path, source.text().substring(0, zero)).at(zero),
                    "this file has a zero byte, so it is not text in "
                            + decoder.charset().name() + "; save it as UTF-8, or set yeshql.encoding");
            return Optional.empty();
        }
        return Optional.of(source);
    }

    /** By a byte-order mark, or by the zero bytes that UTF-16 gives the ASCII with which every query file starts. */
    private static @Nullable Charset marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        boolean four = bytes.length >= 4;
        if (startsWith(bytes, 0xFF, 0xFE)
                || (four && bytes[0] > 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)
                || (four && bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static String withoutMarks(String text) {
        int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        int end = text.length();
        return text.substring(start, end > start && text.charAt(end - 1) == DOS_END_OF_FILE ? end - 1 : end);
    }
}
