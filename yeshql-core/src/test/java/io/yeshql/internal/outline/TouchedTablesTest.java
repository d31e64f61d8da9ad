package io.yeshql.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TouchedTablesTest {
    @ParameterizedTest
    @MethodSource("io.yeshql.internal.dialect.Dialect#all")
    void eachStatementTouchesTheTablesThatItsCaseLists(Dialect dialect) throws IOException {
        List<String> cases = new ArrayList<>();
        for (String file : List.of("any", dialect.id())) {
            cases.addAll(Files.readAllLines(Path.of("src/test/resources/outline/tables", file + ".txt")));
        }
        assertSoftly(each -> cases.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ==> "))
                .forEach(halves ->
                        each.assertThat(said(halves[0], dialect)).as(halves[0]).isEqualTo(halves[1])));
    }

    @Test
    void aTableBeyondTheDeepestBracketsIsMissedWithADoubt() {
        assertThat(said("SELECT " + "(".repeat(70) + "SELECT a FROM t" + ")".repeat(70), Dialect.POSTGRESQL))
                .isEqualTo("? its brackets are too deep, or not closed");
    }

    private static String said(String sql, Dialect dialect) {
        TouchedTables tables = new TouchedTables(dialect.syntax());
        tables.add(Outline.of(sql, dialect.syntax()));
        List<String> parts = new ArrayList<>(List.of(
                "r " + String.join(", ", tables.reads()),
                "w " + String.join(", ", tables.writes()),
                "? " + String.join(", ", tables.doubts())));
        parts.removeIf(part -> part.length() == 2);
        return parts.isEmpty() ? "none" : String.join("; ", parts);
    }
}
