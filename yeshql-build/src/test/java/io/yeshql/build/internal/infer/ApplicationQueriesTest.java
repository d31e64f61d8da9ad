package io.yeshql.build.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.testing.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Queries of the kind that applications have, with no declaration at all. */
class ApplicationQueriesTest {

    @ParameterizedTest
    @EnumSource
    void eachGetsItsTypesOrTheLineToAdd(TestDatabase database) throws Exception {
        List<String> wrong = new ArrayList<>();
        try (Shop shop = new Shop(database)) {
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
    @EnumSource
    void declaredArgumentsAreHeldAgainstWhatTheyMeet(TestDatabase database) throws Exception {
        try (Shop shop = new Shop(database)) {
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

    @ParameterizedTest
    @EnumSource
    void inAnyCompositionAParameterHasTheTypeOfWhatItMeets(TestDatabase database) throws Exception {
        TypedCompositions compositions = new TypedCompositions(new Random(database.ordinal()));
        try (Shop shop = new Shop(database)) {
            for (int round = Integer.getInteger("compositions", 400) / 5; round > 0; round--) {
                TypedCompositions.Piece made = compositions.next();
                Query query = shop.examine("-- name:q :: [_]\n" + made.sql())
                        .queries()
                        .get(0);

                assertThat(shop.errors()).as(made.sql()).isEmpty();
                assertThat(query.parameters().stream()
                                .collect(Collectors.toMap(
                                        Parameter::name,
                                        each -> each.headerType().spelling())))
                        .as(made.sql())
                        .isEqualTo(compositions.parameters);
                assertThat(spelling(query).split(" "))
                        .as(made.sql())
                        .startsWith(made.columns().stream()
                                .map(TypedCompositions.Value::type)
                                .toArray(String[]::new));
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
