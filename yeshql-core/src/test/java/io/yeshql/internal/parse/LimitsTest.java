package io.yeshql.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest {

    private static final int MANY = 20_000;

    @Test
    void deepTypesAreRefused() {
        assertThat(errors("-- :: " + "[".repeat(MANY) + "\nSELECT 1")).containsExactly("types nest at most 32 deep");
        assertThat(errors("-- :: One " + "[".repeat(31) + "Long" + "]".repeat(31) + "\nSELECT 1"))
                .isEmpty();
    }

    @Test
    void longChainsOfRowsAreRefusedInEitherOrder() {
        assertThat(errors(lines(2000, i -> "-- @row R" + i + " = (a :: R" + (i + 1) + ")") + "-- @enum R2000 = A"))
                .contains("types nest at most 32 deep");
        assertThat(errors("-- @enum R0 = A\n" + lines(2000, i -> "-- @row R" + (i + 1) + " = (a :: R" + i + ")")))
                .containsExactly("types nest at most 32 deep");
    }

    @Test
    void rowsThatDoubleAtEachLevelAreRefused() {
        String rows = lines(30, i -> "-- @row R" + (i + 1) + " = (a :: R" + i + ", b :: R" + i + ")");
        assertThat(errors("-- @enum R0 = A\n" + rows))
                .singleElement()
                .asString()
                .contains("at most 10000 components");
    }

    @Test
    void deepOptionalPartsAndListsAreRefused() {
        String refusal = "'@if' and IN lists nest at most 32 deep";
        assertThat(errors("SELECT 1\n" + "-- @if :a\n".repeat(MANY) + "+ 1\n" + "-- @end\n".repeat(MANY)))
                .containsExactly(refusal);
        assertThat(errors("SELECT a" + " IN (:a, a".repeat(MANY) + ")".repeat(MANY)))
                .containsExactly(refusal);
        assertThat(errors("SELECT 1\n" + "-- @if :a\n".repeat(32) + "+ 1\n" + "-- @end\n".repeat(32)))
                .isEmpty();
    }

    @Test
    void parenthesesAndCommentsNestWithoutLimit() {
        assertThat(errors(
                        "SELECT " + "(".repeat(MANY) + "1" + ")".repeat(MANY) + "/*".repeat(MANY) + "*/".repeat(MANY)))
                .isEmpty();
    }

    @Test
    void fragmentsCannotGrowAFileBeyondItsLimit() {
        String doubling = lines(30, i -> "-- @fragment f" + (i + 1) + " = @include f" + i + "\n--     @include f" + i);
        assertThat(errors("-- @fragment f0 =\n" + doubling + "SELECT 1 -- @include f30"))
                .containsExactly("with its fragments in place this file is over 1000000 bytes (yeshql.max-file-size)");
    }

    @Test
    void longChainsOfFragmentsAreRefused() {
        String chain = lines(MANY, i -> "-- @fragment f" + i + " = @include f" + (i + 1));
        assertThat(errors(chain + "SELECT -- @include f0")).containsExactly("fragments nest at most 32 deep");
    }

    @Test
    void whatTheFuzzerFoundStaysFixed() throws IOException {
        try (Stream<Path> files = Files.list(Resources.ROOT.resolve("fuzzed"))) {
            assertThat(files.toList())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThatCode(() -> ParserFuzzer.fuzzerTestOneInput(Files.readAllBytes(file)))
                            .doesNotThrowAnyException());
        }
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static List<String> errors(String text) {
        Diagnostics diagnostics = new Diagnostics();
        FileParser.parse("big", new Source("big.sql", text), Dialect.ASSUMED, diagnostics, 1_000_000);
        return diagnostics.errors().stream().map(Diagnostic::message).toList();
    }
}
