package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Seeded random conditions, against a model in which an operand that is left out was never there. */
@EnumSource(TestDatabase.class)
class OptionalConditionsTest extends Contract {

    private static final int FLAGS = 4;
    private static final List<Long> IDS = List.of(10L, 11L, 20L, 21L, 22L);

    private final Random random = new Random(16);

    /** The model gives no test where nothing of the condition is left. */
    private record Condition(String sql, Function<Integer, Optional<LongPredicate>> model) {}

    @Test
    void everyMixGivesTheRowsOfTheModel() {
        for (int round = 0; round < 25; round++) {
            Condition condition = chain("WHERE ", 0);
            String text = "-- name:q :: [Long]\n-- :low :: Long\n"
                    + IntStream.range(0, FLAGS)
                            .mapToObj(i -> "-- :f" + i + " :: Boolean\n")
                            .collect(Collectors.joining())
                    + "SELECT b.id FROM books b LEFT JOIN authors a ON a.id = b.author_id AND :low > 0\n"
                    + "  AND a.id > 0 -- @if :f0\n  AND a.id > 0 -- @if :f1\n  AND a.id > 0 -- @if :f2\n  AND a.id > 0 -- @if :f3\n"
                    + condition.sql() + "ORDER BY b.id";
            Queries queries = new QueryFactory(new NamedParameterJdbcTemplate(jdbc))
                    .load(new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)));
            for (int mix = 0; mix < 1 << FLAGS; mix++) {
                Map<String, Object> arguments = new HashMap<>(Map.of("low", 11L));
                for (int i = 0; i < FLAGS; i++) {
                    arguments.put("f" + i, (mix >> i & 1) == 1);
                }
                LongPredicate passes = condition.model().apply(mix).orElse(id -> true);
                Object found = queries.call("q", arguments);
                assertThat(found)
                        .as("%s%nwith %s", text, arguments)
                        .isEqualTo(IDS.stream().filter(passes::test).toList());
            }
        }
    }

    /** Connectives lead their lines or trail them, and are then all alike; or they are mixed, on lines of their own. */
    private Condition chain(String keyword, int depth) {
        int style = random.nextInt(3);
        boolean alike = random.nextBoolean();
        int size = 1 + random.nextInt(4);
        StringBuilder sql = new StringBuilder(style == 2 ? keyword + "\n" : "");
        List<List<Condition>> alternatives = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            boolean or = style == 2 ? random.nextBoolean() : alike;
            String connective = or ? " OR " : " AND ";
            sql.append(style == 2 && i > 0 ? connective + "\n" : "");
            String before = style == 2 ? "" : i == 0 ? keyword : style == 0 ? connective : "";
            Condition operand = operand(before, style == 1 && i < size - 1 ? connective : "", depth);
            sql.append(operand.sql());
            if (i == 0 || or) {
                alternatives.add(new ArrayList<>());
            }
            alternatives.get(alternatives.size() - 1).add(operand);
        }
        return new Condition(
                sql.toString(),
                mix -> alternatives.stream()
                        .flatMap(
                                all -> all.stream()
                                        .flatMap(each -> each.model().apply(mix).stream())
                                        .reduce(LongPredicate::and)
                                        .stream())
                        .reduce(LongPredicate::or));
    }

    private Condition operand(String before, String after, int depth) {
        if (depth < 2 && random.nextInt(4) == 0) {
            boolean not = random.nextBoolean();
            Condition inner = chain("", depth + 1);
            return new Condition(
                    before + (not ? "NOT (\n" : "(\n") + inner.sql() + ")" + after + "\n",
                    mix -> inner.model().apply(mix).map(test -> not ? test.negate() : test));
        }
        long bound = IDS.get(random.nextInt(IDS.size()));
        boolean between = random.nextBoolean();
        LongPredicate test = between ? id -> id >= 11 && id <= bound : id -> id != bound;
        int flag = random.nextInt(FLAGS + 1);
        return new Condition(
                before + (between ? "b.id BETWEEN :low AND " : "b.id <> ") + bound + after
                        + (flag < FLAGS ? " -- @if :f" + flag : "") + "\n",
                mix -> Optional.of(test).filter(present -> flag == FLAGS || (mix >> flag & 1) == 1));
    }
}
