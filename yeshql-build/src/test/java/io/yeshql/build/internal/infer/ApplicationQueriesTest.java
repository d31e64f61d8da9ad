package io.yeshql.build.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Queries of the kind that applications have, with no declaration at all. */
class ApplicationQueriesTest {

    @ParameterizedTest
    @MethodSource("io.yeshql.build.internal.infer.Shop#ids")
    void eachGetsItsTypesOrTheLineToAdd(String id) throws Exception {
        List<String> wrong = new ArrayList<>();
        try (Shop shop = new Shop(id)) {
            List<String> lines = shop.lines("queries.txt");
            assertThat(lines).hasSizeGreaterThan(40);
            for (String line : lines) {
                String[] parts = line.split(" =[=/]> ?", -1);
                boolean rows =
                        parts[0].startsWith("SELECT") || parts[0].startsWith("WITH") || parts[0].contains("RETURNING");
                Query query = shop.examine("-- name:q" + (rows ? " :: [_]\n" : "\n") + parts[0])
                        .queries()
                        .get(0);
                String found = shop.errors().isEmpty() ? spelling(query) : shop.errors();
                String expected = parts[1].replaceAll("\\bInt\\b", shop.dialect == Dialect.SQLITE ? "Long" : "Integer");
                if (line.contains("=/>") ? !shop.errors().contains(expected) : !found.equals(expected)) {
                    wrong.add("\n" + line + "\n    gave " + found);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.yeshql.build.internal.infer.Shop#ids")
    void declaredArgumentsAreHeldAgainstWhatTheyMeet(String id) throws Exception {
        try (Shop shop = new Shop(id)) {
            for (String line : shop.lines("declared.txt")) {
                String[] parts = line.split(" +\\| ?", -1);
                shop.examine(
                        "-- @enum Level = LOW | HIGH\n\n-- name:q :: [Long]\n-- :x :: " + parts[0] + "\n" + parts[1]);
                if (parts[2].isEmpty()) {
                    assertThat(shop.errors()).as(line).isEmpty();
                } else {
                    assertThat(shop.errors()).as(line).contains("q.sql:5:", parts[2]);
                }
            }
        }
    }

    private static String spelling(Query query) {
        Stream<Type> columns = Stream.empty();
        if (query.result() instanceof Result.Rows rows) {
            columns = rows.row() instanceof Type.Tuple tuple
                    ? tuple.components().stream().map(Type.Component::type)
                    : Stream.of(rows.row());
        }
        return Stream.concat(
                        columns.map(type -> type.spelling().replace("?", "")),
                        query.parameters().stream()
                                .map(each ->
                                        each.name() + ":" + each.headerType().spelling()))
                .collect(Collectors.joining(" "));
    }
}
