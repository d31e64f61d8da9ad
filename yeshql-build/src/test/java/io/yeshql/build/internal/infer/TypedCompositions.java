package io.yeshql.build.internal.infer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes up SELECTs over the shop, and knows the type of each parameter and column. Every sub-query calls its columns
 * x, y and z, whatever their types, so a name that is looked up in the wrong scope gives a wrong type.
 */
final class TypedCompositions {

    private static final List<String> RELATIONS = List.of(
            "customers id:Long name:String born:LocalDate",
            "products id:Long title:String price:BigDecimal weight:Double",
            "orders customer_id:Long placed:LocalDateTime note:String",
            "spending times:Long who:String latest:LocalDateTime");

    /** By name, in the order of their making. */
    final Map<String, String> parameters = new LinkedHashMap<>();

    private final Random random;
    private int aliases;

    /** An expression and its Java type. */
    record Value(String sql, String type) {}

    /** A query or a FROM clause, and its columns. */
    record Piece(String sql, List<Value> columns) {}

    TypedCompositions(Random random) {
        this.random = random;
    }

    Piece next() {
        parameters.clear();
        if (random.nextInt(4) > 0) {
            return select(random.nextInt(3), List.of());
        }
        Piece common = select(1, List.of());
        Piece body = select(new Piece("w", renamed("w", common)), 1, List.of());
        return new Piece("WITH w AS (" + common.sql() + ") " + body.sql(), body.columns());
    }

    private Piece select(int depth, List<Value> outer) {
        Piece from = relation(depth);
        if (random.nextBoolean()) {
            Piece right = relation(depth);
            List<Value> both = Stream.concat(from.columns().stream(), right.columns().stream())
                    .toList();
            from = new Piece(
                    from.sql() + pick(List.of(" JOIN ", " LEFT JOIN ")) + right.sql() + " ON " + condition(both, 0),
                    both);
        }
        return select(from, depth, outer);
    }

    private Piece select(Piece from, int depth, List<Value> outer) {
        List<Value> columns =
                Stream.generate(() -> pick(from.columns())).limit(3).toList();
        List<Value> visible =
                Stream.concat(from.columns().stream(), outer.stream()).toList();
        String start = "SELECT " + columns.get(0).sql() + " AS x, "
                + columns.get(1).sql() + " AS y, " + columns.get(2).sql() + " AS z FROM " + from.sql();
        return new Piece(start + " WHERE " + condition(visible, depth), columns);
    }

    private Piece relation(int depth) {
        String alias = "t" + aliases++;
        if (depth > 0 && random.nextBoolean()) {
            Piece inner = select(depth - 1, List.of());
            return new Piece("(" + inner.sql() + ") " + alias, renamed(alias, inner));
        }
        String[] words = pick(RELATIONS).split(" ");
        return new Piece(
                words[0] + " " + alias,
                Stream.of(words)
                        .skip(1)
                        .map(word -> new Value(alias + "." + word.split(":")[0], word.split(":")[1]))
                        .toList());
    }

    private static List<Value> renamed(String alias, Piece query) {
        return IntStream.range(0, 3)
                .mapToObj(i -> new Value(
                        alias + "." + "xyz".charAt(i), query.columns().get(i).type()))
                .toList();
    }

    private String condition(List<Value> visible, int depth) {
        Value value = pick(visible);
        String column = value.sql();
        String type = value.type();
        return switch (random.nextInt(depth > 0 ? 9 : 7)) {
            case 0 -> parameter(type) + " <= " + column;
            case 1 -> column + " BETWEEN " + parameter(type) + " AND " + parameter(type);
            case 2 -> column + " NOT IN (" + parameter("[" + type + "]") + ")";
            case 3 -> column + " = COALESCE(" + parameter(type + "?") + ", " + column + ")";
            case 4 -> "CASE " + column + " WHEN " + parameter(type) + " THEN 1 ELSE 0 END = 1";
            case 5 -> "(" + condition(visible, 0) + " OR NOT " + condition(visible, 0) + ")";
            case 7, 8 -> "EXISTS (" + select(depth - 1, visible).sql() + ")";
            default -> column + " = " + parameter(type);
        };
    }

    private String parameter(String type) {
        String name = "p" + parameters.size();
        parameters.put(name, type);
        return ":" + name;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
