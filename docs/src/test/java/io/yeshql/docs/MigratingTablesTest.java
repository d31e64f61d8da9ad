package io.yeshql.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each piece of code on YeshQL's side of a table stands in the query file or the test that runs it. */
class MigratingTablesTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    static List<String> pieces() throws IOException {
        return Files.readAllLines(Path.of("migrating.md")).stream()
                .filter(line -> line.startsWith("| "))
                .flatMap(row -> CODE.matcher(row.split("\\|")[2]).results())
                .map(code -> code.group(1))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pieces")
    void isCompiledAndRun(String piece) throws IOException {
        if (piece.startsWith("src/")) {
            assertThat(Path.of("../demo", piece)).isNotEmptyDirectory();
            return;
        }
        String compiled = Files.readString(Path.of("src/test/resources/queries/migrating.sql"))
                + Files.readString(Path.of("src/test/java/com/example/shop/MigratingTest.java"));
        assertThat(compiled).contains(piece.replaceAll("\\bT\\b", "User"));
    }
}
