package io.yeshql.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {

    private static final String TEXT = "-- name:q\nSELECT 'café'\n";
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final Diagnostics diagnostics = new Diagnostics();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkWinsOverTheSetting(String charset) throws IOException {
        assertThat(read(("\uFEFF" + TEXT).getBytes(charset), WINDOWS)).contains(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16NeedsNoMark(String charset) throws IOException {
        assertThat(read(TEXT.getBytes(charset), UTF_8)).contains(TEXT);
    }

    @Test
    void theSettingNamesACodePage() throws IOException {
        assertThat(read((TEXT + "\u001A").getBytes(WINDOWS), WINDOWS)).contains(TEXT);
    }

    @Test
    void aBadByteIsReportedWithItsLineAndTheSetting() throws IOException {
        assertThat(read(TEXT.replace("\n", "\r\n").getBytes(WINDOWS), UTF_8)).isEmpty();
        assertThat(onlyError()).startsWith("q.sql:2:12: byte 0xE9 is not UTF-8").contains("yeshql.encoding");
    }

    @Test
    void binaryContentIsRefused() throws IOException {
        assertThat(read("SELECT\n1\0".getBytes(UTF_8), UTF_8)).isEmpty();
        assertThat(onlyError()).startsWith("q.sql:2:2: this file has a zero byte");
    }

    @Test
    void anEndlessStreamIsRefusedAtTheLimit() throws IOException {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }
        };
        assertThat(SourceDecoder.read("q.sql", endless, UTF_8, 100, diagnostics))
                .isEmpty();
        assertThat(onlyError()).contains("over 100 bytes", "yeshql.max-file-size");
    }

    private Optional<String> read(byte[] bytes, Charset charset) throws IOException {
        return SourceDecoder.read("q.sql", new ByteArrayInputStream(bytes), charset, bytes.length, diagnostics)
                .map(Source::text);
    }

    private String onlyError() {
        assertThat(diagnostics.errors()).hasSize(1);
        return diagnostics.errors().get(0).render();
    }
}
