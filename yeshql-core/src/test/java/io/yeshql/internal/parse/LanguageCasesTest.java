package io.yeshql.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code language/x.sql} gives the {@link Transcript} in {@code x.txt}; {@code x.mariadb.sql} is parsed for that
 * database. {@code -Dyeshql.rewrite=true} writes the transcripts, to be read in the diff.
 */
class LanguageCasesTest {

    static List<String> cases() {
        return Resources.sqlFiles("language");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void fileGivesItsTranscript(String file) throws IOException {
        String actual = transcript(file, Resources.read("language/" + file));
        String expected = "language/" + file.substring(0, file.length() - "sql".length()) + "txt";
        if (Boolean.getBoolean("yeshql.rewrite")) {
            Files.writeString(Resources.ROOT.resolve(expected), actual);
        }
        assertThat(actual).isEqualToNormalizingNewlines(Resources.read(expected));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void lineEndingsAndTheFinalNewlineChangeNothing(String file) {
        String text = Resources.read("language/" + file).replace("\r\n", "\n");
        for (String saved : List.of(text.replace("\n", "\r\n"), text.replace('\n', '\r'), text.stripTrailing())) {
            assertThat(transcript(file, saved)).isEqualTo(transcript(file, text));
        }
    }

    private static String transcript(String file, String text) {
        String[] parts = file.split("\\.");
        Dialect dialect = parts.length > 2 ? Dialect.withId(parts[1]).orElseThrow() : Dialect.ASSUMED;
        return Transcript.of(parts[0], new Source(file, text), dialect);
    }
}
