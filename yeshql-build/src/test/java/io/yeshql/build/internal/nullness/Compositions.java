package io.yeshql.build.internal.nullness;

import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes up SELECTs over the library. Each gives two numbers, x and y, so that any can stand inside any other. */
final class Compositions {

    private final Random random;
    private final TestDatabase database;
    private int aliases;

    private record From(String sql, List<String> columns) {}

    Compositions(Random random, TestDatabase database) {
        this.random = random;
        this.database = database;
    }

    String next() {
        return select(random.nextInt(3));
    }

    private String select(int depth) {
        int form = random.nextInt(10);
        if (depth > 0 && form == 0) {
            return simple(depth - 1)
                    + pick(" UNION ", " UNION ALL ", " UNION ALL ", " EXCEPT ", " INTERSECT ")
                    + simple(depth - 1);
        }
        if (depth > 0 && form == 1) {
            String name = "w" + aliases++;
            return "WITH " + name + " AS (" + select(depth - 1) + ") SELECT p.x, q.y FROM " + name + " p"
                    + pick(" JOIN ", " LEFT JOIN ") + name + " q ON p.x = q.y";
        }
        return simple(depth) + pick("", "", "", " ORDER BY 1", " LIMIT 50");
    }

    private String simple(int depth) {
        From from = from(depth, random.nextInt(3));
        String where = pick(
                "", "", "", " WHERE " + column(from) + " IS NULL", " WHERE " + column(from) + " > 1", " WHERE 1 = 0");
        String tail = " FROM " + from.sql() + where;
        String key = column(from);
        String aggregate = pick("count", "max", "sum") + "(" + value(from) + ")";
        String rollup = database == TestDatabase.MARIADB ? key + " WITH ROLLUP" : "ROLLUP (" + key + ")";
        return switch (random.nextInt(8)) {
            case 0 -> "SELECT " + key + " AS x, " + aggregate + " AS y" + tail + " GROUP BY " + pick(key, key, rollup);
            case 1 ->
                "SELECT " + pick(key, "count(*)", "1", counted(key), value(from)) + " AS x, " + aggregate + " AS y"
                        + tail;
            default -> "SELECT " + pick("", "", "DISTINCT ") + value(from) + " AS x, " + value(from) + " AS y" + tail;
        };
    }

    private String value(From from) {
        String column = column(from);
        return switch (random.nextInt(16)) {
            case 0 -> "1";
            case 1 -> "COALESCE(" + column + ", " + pick("0", column(from)) + ")";
            case 2 -> column + " + " + pick("1", column(from));
            case 3 -> "CASE WHEN " + column + " > 1 THEN " + column(from) + pick(" ELSE 0", "") + " END";
            case 4 -> "(SELECT id FROM reviews WHERE id = " + column + ")";
            case 5 -> counted(column);
            default -> column;
        };
    }

    private String counted(String column) {
        return pick("(SELECT count(*)", "(SELECT count(*)", "EXISTS (SELECT 1") + " FROM reviews WHERE id = " + column
                + pick("", "", " GROUP BY id", " HAVING count(*) > 0") + ")";
    }

    private From from(int depth, int joins) {
        if (joins == 0) {
            return relation(depth);
        }
        From left = from(depth, joins - 1);
        boolean nested = random.nextInt(5) == 0;
        From right = nested ? from(0, 1) : relation(depth);
        return new From(
                left.sql() + pick(" JOIN ", " JOIN ", " LEFT JOIN ", " LEFT JOIN ", " RIGHT JOIN ", " FULL JOIN ")
                        + (nested ? "(" + right.sql() + ")" : right.sql())
                        + " ON " + column(left) + " = " + column(right) + pick("", "", "", "", " AND 1 = 0"),
                Stream.concat(left.columns().stream(), right.columns().stream()).toList());
    }

    private From relation(int depth) {
        String alias = "t" + aliases++;
        String[] parts = depth > 0 && random.nextBoolean()
                ? new String[] {"(" + select(depth - 1) + ")", "x", "y"}
                : pick(
                                "authors id born",
                                "books id author_id",
                                "reviews book_id stars",
                                "rated id stars",
                                "nothing_yet id id")
                        .split(" ");
        return new From(parts[0] + " " + alias, List.of(alias + "." + parts[1], alias + "." + parts[2]));
    }

    private String column(From from) {
        return pick(from.columns().toArray(String[]::new));
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
