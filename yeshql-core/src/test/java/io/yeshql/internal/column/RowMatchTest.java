package io.yeshql.internal.column;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected text gives each value's column by its number, or the kinds of mismatch. */
class RowMatchTest {
    private static final String ROWS = """
            -- @import com.example.Unseen
            -- @row Pet = (id :: Long, name :: String)
            -- @row Owner = (id :: Long, city :: String)
            -- @row Place = (street :: String, zip :: String)
            -- @row Shop = (id :: Long, place :: Place, phone :: String)
            -- @row Tag = (label :: String)
            -- @row Patient = (id :: Long, tags :: [Tag], name :: String)
            """;

    @ParameterizedTest(name = "{0} from {1}")
    @CsvSource(delimiter = '|', textBlock = """
            pet :: Pet, owner :: Owner?               | id name owner_id id city            | ((1 2) (4 5))
            pet :: Pet, owner :: Owner?               | id name owner_id owner_city         | ((1 2) (3 4))
            pet :: Pet, owner :: Owner?               | id name id city owner_id owner_city | ((1 2) (5 6))
            owner :: Owner, pets :: [Pet]             | id city id name owner_id            | ((1 2) [(3 4)])
            first :: Pet, second :: Pet               | id name id name                     | ((1 2) (3 4))
            id :: Long, name :: String, pets :: [Pet] | id name id name                     | (1 2 [(3 4)])
            pet :: Pet, id :: Long, name :: String    | id name id name                     | ((1 2) 3 4)
            pet :: Pet, id :: Long, title :: String   | id title id name                    | ((3 4) 1 2)
            pet :: Pet, owner :: Owner                | name id city id                     | ((2 1) (4 3))
            shop :: Shop, pet :: Pet                  | id street zip phone id name         | ((1 (2 3) 4) (5 6))
            shop :: Shop, pet :: Pet          | id phone place_street place_zip id name     | ((1 (3 4) 2) (5 6))
            owner :: Owner, pets :: [Patient]         | id city id name id label            | ((1 2) [(3 [(6)] 4)])
            pet :: Pet, owner :: Owner                | id id name city                     | Missing NoRuns
            pet :: Pet, owner :: Owner                | id city id name                     | Missing NoRuns
            pet :: Pet, owner :: Owner                | id name owner_id                    | Missing
            id :: Long, name :: String, pet :: Pet    | id name                             | Missing NoRuns
            title :: String, pet :: Pet               | id name title pet_id                | Missing NoRuns
            first :: Pet, second :: Pet               | id name id name id name             | AmbiguousRuns
            pet :: Pet, place :: Place                | id age name id name street zip      | AmbiguousRuns
            pet :: Pet, tag :: Tag                    | id age name id label                | AmbiguousRuns
            pet :: Pet, other :: Unseen               | id name id name                     | ((? ?) ?)
            id :: Long, name :: String                | id name id                          | Repeated
            id :: Long, id2 :: Long, name :: String   | id name id                          | (1 3 2)
            id :: Long, id2 :: Long                   | id id id                            | Missing Repeated
            id :: Long, id2 :: Long                   | id id id2                           | Repeated
            id :: Long, id3 :: Long, id2 :: Long      | id id id2                           | (1 2 3)
            id :: Long, id2 :: Long, id22 :: Long     | id id id2                           | (1 2 3)
            """)
    void findsTheColumnsOfARow(String components, String labels, String expected) {
        assertThat(match("-- @row R = (" + components + ")\n-- name:q :: [R]", labels))
                .isEqualTo(expected);
    }

    @Test
    void recordsInATupleLeaveTheOtherColumnsToItsValues() {
        assertThat(match("-- name:q :: [(Pet, Owner?, Long)]", "id name id city n"))
                .isEqualTo("((1 2) (3 4) 5)");
        assertThat(match("-- name:q :: [(Pet, Owner?, Long)]", "id name id city"))
                .isEqualTo("TupleSize");
    }

    @Test
    void veryManyLayoutsAreRefusedWithoutTryingThemAll() {
        String forty = IntStream.range(0, 40).mapToObj(i -> "p" + i + " :: Pet").collect(Collectors.joining(", "));
        String header = "-- @row R = (" + forty + ")\n-- name:q :: [R]";

        assertThat(match(header, String.join(" ", Collections.nCopies(40, "id name"))))
                .endsWith("(79 80))");
        assertThat(match(header, String.join(" ", Collections.nCopies(80, "id name"))))
                .isEqualTo("AmbiguousRuns");
    }

    private static String match(String header, String labels) {
        Diagnostics diagnostics = new Diagnostics();
        var file = FileParser.parse(
                "q", new Source("q.sql", ROWS + header + "\nSELECT * FROM t;"), Dialect.ASSUMED, diagnostics, 100_000);
        assertThat(diagnostics.all()).isEmpty();
        List<Column> columns = new ArrayList<>();
        for (String label : labels.split(" ", -1)) {
            columns.add(new Column(columns.size() + 1, label, new DatabaseType(Types.VARCHAR, "varchar", 0, 0)));
        }
        RowMatch<Type> match =
                HeaderShapes.match(((Result.Rows) file.queries().get(0).result()).row(), columns);
        return match.mismatches().isEmpty()
                ? spelling(match.matched())
                : match.mismatches().stream()
                        .map(each -> each.getClass().getSimpleName())
                        .collect(Collectors.joining(" "));
    }

    private static String spelling(Matched<Type> matched) {
        if (matched instanceof Matched.Composite<Type> row) {
            return row.members().stream().map(RowMatchTest::spelling).collect(Collectors.joining(" ", "(", ")"));
        }
        return matched instanceof Matched.Children<Type> children
                ? "[" + spelling(children.child()) + "]"
                : ((Matched.Single<Type>) matched)
                        .column()
                        .map(column -> String.valueOf(column.index()))
                        .orElse("?");
    }
}
