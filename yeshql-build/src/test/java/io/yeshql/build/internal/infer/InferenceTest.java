package io.yeshql.build.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InferenceTest {

    private static final Map<TestDatabase, Scratch> DATABASES = new EnumMap<>(TestDatabase.class);

    private final Diagnostics diagnostics = new Diagnostics();

    @AfterAll
    static void dropDatabases() {
        DATABASES.values().forEach(Scratch::close);
    }

    @ParameterizedTest
    @EnumSource
    void givesARecordForSeveralColumnsAndAScalarForOne(TestDatabase database) throws SQLException {
        assertThat(header(database, "SELECT * FROM pets"))
                .isEqualTo("[(id :: Long, name :: String, nickName :: String?)]");
        assertThat(header(database, "SELECT nick_name FROM pets")).isEqualTo("[String?]");
        assertThat(header(database, "SELECT count(*) FROM pets")).isEqualTo("[Long]");
        assertThat(header(database, "SELECT (SELECT count(*) FROM pets WHERE id < p.id) FROM pets p"))
                .isEqualTo("[Long]");
        assertThat(header(database, "SELECT EXISTS (SELECT 1 FROM pets)")).isEqualTo("[Boolean]");
        assertThat(header(database, "INSERT INTO pets (id, name) VALUES (1, 'a') RETURNING id, nick_name"))
                .isEqualTo("[(id :: Long, nickName :: String?)]");
    }

    @ParameterizedTest
    @EnumSource
    void typesParametersByWhereTheyStand(TestDatabase database) throws SQLException {
        assertThat(header(database, "SELECT id FROM pets WHERE id IN (:ids) AND name IN (:a, :b)"))
                .isEqualTo("[Long] ids:[Long] a:String b:String");
        assertThat(header(
                        database,
                        "SELECT id FROM pets WHERE id > 0\nAND id = :id -- @if :id\nAND id NOT IN (:not) -- @if :not"))
                .isEqualTo("[Long] id:Long? not:[Long]?");
        assertThat(header(
                        database, "SELECT id FROM pets WHERE (:id IS NULL OR id = :id) AND (:n IS NULL OR name = :n)"))
                .isEqualTo("[Long] id:Long? n:String?");
        assertThat(header(database, "INSERT INTO pets (id, name, nick_name) VALUES (:id, :name, :nick) RETURNING id"))
                .isEqualTo("[Long] id:Long name:String nick:String?");
        assertThat(header(
                        database, "-- name:q\nUPDATE pets SET nick_name = :nick, name = :name WHERE nick_name = :old"))
                .isEqualTo("rowcount Integer nick:String? name:String old:String");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SELECT tags FROM kinds WHERE id = ANY (:ids) | [[String?]] ids:[Integer]
            SELECT at FROM kinds WHERE key = :key AND at > :since LIMIT :most | [Instant] key:UUID since:Instant most:Long
            SELECT id FROM kinds WHERE id > :n LIMIT :n | [Integer] n:Integer
            SELECT mood, moods FROM kinds WHERE mood IN (:wanted) | [(mood :: PetMood, moods :: [PetMood?]?)] wanted:[PetMood]
            UPDATE kinds SET age = :age, doc = :doc, size = :size RETURNING age | [Short?] age:Short? doc:String? size:Size?
            UPDATE pets SET name = COALESCE(:name, name) RETURNING * | [(id :: Long, name :: String, nickName :: String?)] name:String?
            SELECT id FROM kinds WHERE age IS NOT DISTINCT FROM :age | [Integer] age:Short?
            SELECT id FROM kinds WHERE doc ? :key AND doc @> :part | [Integer] key:String part:String
            SELECT jsonb_set(doc, '{a}', :v) FROM kinds | [String?] v:String
            SELECT id AS class, id AS "Two Words" FROM kinds | [(class :: Integer, twoWords :: Integer)]
            """)
    void knowsTheTypesOfPostgresql(String sql, String header) throws SQLException {
        assertThat(header(TestDatabase.POSTGRESQL, sql)).isEqualTo(header);
    }

    @Test
    void makesOneEnumOfEachDatabaseEnumWithItsLabelsAsStoredText() throws SQLException {
        FileDefinition file = examine(TestDatabase.POSTGRESQL, "SELECT mood FROM kinds WHERE mood <> :mood", true);

        assertThat(file.types())
                .singleElement()
                .isInstanceOfSatisfying(
                        Type.Enumeration.class,
                        mood -> assertThat(mood.constants())
                                .extracting(constant -> constant.name() + "=" + constant.text())
                                .containsExactly(
                                        "CALM=calm",
                                        "ON_EDGE=on-edge",
                                        "ON_EDGE_2=onEdge",
                                        "_2ND=2nd",
                                        "UNNAMED=\"*/"));
    }

    @Test
    void aFilesOwnEnumOfTheSameNameTakesThePlaceOfTheInferredOne() throws SQLException {
        FileDefinition file = examine(
                TestDatabase.POSTGRESQL,
                "-- @enum PetMood = FINE 'calm'\n\n-- name:q :: [_]\nSELECT mood FROM kinds",
                true);

        assertThat(file.types()).hasSize(1);
        assertThat(diagnostics.warnings()).singleElement().asString().contains("no constant for 'on-edge'");
    }

    @Test
    void declaredTypesWinAndHelpWithTheRest() throws SQLException {
        assertThat(header(TestDatabase.POSTGRESQL, """
                -- name:q :: [_]
                -- :days :: Integer
                -- :id :: Integer?
                -- :text :: String
                SELECT current_date - :days AS since, concat(:text, name) AS label FROM pets WHERE id = :id AND name = :name"""))
                .isEqualTo(
                        "[(since :: LocalDate?, label :: String?)] days:Integer id:Integer? text:String name:String");
    }

    @Test
    void aColumnIsNullableIfAnyCombinationOfPartsLetsItBe() throws SQLException {
        String join = "SELECT b.id FROM pets a LEFT JOIN pets b ON b.id = a.id + 1 WHERE true\n";

        assertThat(header(TestDatabase.POSTGRESQL, join + "AND b.id = :x")).startsWith("[Long]");
        assertThat(header(TestDatabase.POSTGRESQL, join + "AND b.id = :x -- @if :x"))
                .startsWith("[Long?]");
        assertThat(header(TestDatabase.POSTGRESQL, join + """
                AND (b.id > 1
                  OR a.id = :p -- @if :p
                ) AND (b.id < 9
                  OR a.id = :q -- @if :q
                )
                AND b.id = :r -- @if :r""")).startsWith("[Long?]");
    }

    @Test
    void anEmptyListLetsThroughTheRowsThatAnOuterJoinPadded() throws SQLException {
        String join = "SELECT b.id FROM pets a LEFT JOIN pets b ON b.id = a.id + 1 WHERE ";

        assertThat(header(TestDatabase.POSTGRESQL, join + "b.id IN (:ids)")).startsWith("[Long]");
        assertThat(header(TestDatabase.POSTGRESQL, join + "b.id NOT IN (:ids)")).startsWith("[Long?]");
        assertThat(header(TestDatabase.POSTGRESQL, join + "a.id IN (:some) AND NOT (b.id IN (:ids))"))
                .startsWith("[Long?]");
    }

    @ParameterizedTest
    @EnumSource(names = {"H2", "MARIADB", "SQLITE"})
    void aColumnThatAnArgumentFlowsIntoTakesItsTypeIntoAccount(TestDatabase database) throws SQLException {
        FileDefinition file = examine(database, """
                -- name:a :: [_]
                -- :x :: Double
                SELECT id FROM pets UNION ALL SELECT :x;
                -- name:b :: [_]
                -- :x :: Double
                WITH w AS (SELECT COALESCE(:x, id) AS v FROM pets) SELECT v FROM w;
                -- name:fine :: [_]
                -- :x :: Long
                SELECT id FROM pets WHERE id IN (SELECT id FROM pets WHERE id > :x) LIMIT :x;""", true);

        String mixed = database == TestDatabase.H2 ? "[BigDecimal?]" : "[Double?]";
        assertThat(errors()).isEmpty();
        assertThat(file.queries())
                .extracting(query -> query.result().spelling())
                .containsExactly(mixed, mixed, "[Long]");
    }

    @ParameterizedTest
    @EnumSource
    void numbersColumnsThatShareAName(TestDatabase database) throws SQLException {
        assertThat(header(database, "SELECT a.id, b.*, a.id FROM pets a, pets b"))
                .isEqualTo("[(id :: Long, id2 :: Long, name :: String, nickName :: String?, id3 :: Long)]");
    }

    @Test
    void aParameterThatStopsPostgresqlIsTheOnlyError() throws SQLException {
        examine(TestDatabase.POSTGRESQL, "SELECT id FROM pets WHERE current_date + :days > current_date", true);

        assertThat(diagnostics.errors()).singleElement().asString().contains("-- :days :: <type>");
    }

    @Test
    void withTooManyCombinationsOnlyAQueryWithoutOuterJoinsKeepsItsProofs() throws SQLException {
        String filters = IntStream.range(0, 12)
                .mapToObj(i -> "\nAND a.id <> :p" + i + " -- @if :p" + i)
                .collect(Collectors.joining());

        assertThat(header(TestDatabase.POSTGRESQL, "SELECT a.id FROM pets a WHERE true" + filters))
                .startsWith("[Long]");
        assertThat(header(
                        TestDatabase.POSTGRESQL,
                        "SELECT b.id FROM pets a LEFT JOIN pets b USING (name) WHERE b.id > 0" + filters))
                .startsWith("[Long?]");
    }

    @Test
    void everyVariantGetsTheInferredTypes() throws SQLException {
        FileDefinition file = examine(TestDatabase.H2, """
                -- name:q :: [_]
                -- @dialect postgresql
                SELECT id FROM only_there WHERE id = :id;
                -- name:q :: [_]
                SELECT id FROM pets WHERE id = :id;""", true);

        assertThat(file.queries())
                .extracting(InferenceTest::spelling)
                .containsExactly("[Long] id:Long", "[Long] id:Long");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SQLITE     | SELECT id FROM pets WHERE :a = :b | q.sql:2:27: cannot infer the type of ':a' | -- :b :: <type>
            MARIADB    | SELECT id FROM pets WHERE :a IN (:ids) | the database does not tell | -- :ids :: [<type>]
            POSTGRESQL | SELECT id FROM pets WHERE :x IS NULL | the database does not tell | -- :x :: <type>?
            POSTGRESQL | SELECT id FROM pets WHERE id = :x OR name = :x | used as Long and as String | -- :x ::
            H2         | SELECT id FROM pets WHERE JSON '{}' = :v | expects JSON | -- :v :: Json <class>
            POSTGRESQL | SELECT :a + :b | operator is not unique | -- :b ::
            POSTGRESQL | SELECT id FROM pets WHERE id = :pet.id | nothing of its class | -- :pet :: <class>
            POSTGRESQL | SELECT id, id + 1 FROM pets | column 2 has no name | AS
            POSTGRESQL | DELETE FROM pets | gives no rows | RETURNING
            MARIADB    | CALL something() | only when it is called | -- name:q :: [(<name> :: <type>
            """)
    void neverGuessesAndGivesTheLineToAdd(TestDatabase database, String sql, String reason, String remedy)
            throws SQLException {
        examine(database, sql, true);

        assertThat(errors()).contains(reason, remedy);
    }

    @Test
    void aParameterThatIsOnlyTestedNeedsItsType() throws SQLException {
        examine(TestDatabase.H2, "SELECT id FROM pets\nWHERE id > 0 -- @if :some", true);

        assertThat(errors()).contains("-- :some :: Boolean");
    }

    @ParameterizedTest
    @EnumSource
    void reportsEveryRejectedQueryAndEveryHeaderThatDoesNotFit(TestDatabase database) throws SQLException {
        examine(database, """
                -- @row Pet = (id :: Long, nickNam :: String?)

                -- name:a :: [_]
                SELECT nope FROM pets;
                -- name:b :: (Long, String)
                SELECT id FROM pets;
                -- name:c :: [Pet]
                SELECT * FROM pets;
                -- name:d :: [String]
                SELECT nick_name FROM pets WHERE id = :untold;
                -- name:e :: [Long]
                SELECT b.id FROM pets a
                JOIN pets b ON b.id = a.id -- @if :x
                WHERE a.id < 9;
                -- name:f :: [Long]
                -- @unchecked
                SELECT id FROM made_later;""", false);

        assertThat(diagnostics.all())
                .extracting(each -> each.severity() + " " + each.message())
                .satisfiesExactly(
                        a -> assertThat(a)
                                .startsWith("ERROR the database rejects query 'a'")
                                .containsIgnoringCase("nope"),
                        b -> assertThat(b).startsWith("ERROR query 'b' has a tuple of 2, but its statement gives 1"),
                        c -> assertThat(c).startsWith("ERROR query 'c' gives no column for 'nickNam'"),
                        d -> assertThat(d).startsWith("WARNING query 'd'").contains("write 'String?'"),
                        e -> assertThat(e)
                                .startsWith("ERROR the database rejects query 'e'")
                                .contains("other optional parts"));
    }

    @ParameterizedTest
    @EnumSource(names = {"POSTGRESQL", "H2"})
    void checksThatDeclaredTypesConvert(TestDatabase database) throws SQLException {
        examine(database, """
                -- name:a :: [LocalDate]
                SELECT id FROM pets;
                -- name:b :: [Long]
                -- :ids :: [UUID]
                SELECT id FROM pets WHERE id IN (:ids);
                -- name:c :: [Long]
                -- :at :: Instant
                SELECT id FROM pets WHERE id = :at;
                -- name:fine :: [Double]
                -- :id :: Integer
                SELECT id FROM pets WHERE id = :id;""", false);

        assertThat(diagnostics.errors()).extracting(error -> error.at().line()).containsExactly(1, 5, 8);
    }

    @Test
    void warnsOnceOfANameThatSqliteTakesForAString() throws SQLException {
        examine(TestDatabase.SQLITE, """
                -- name:read :: [String]
                SELECT "nmae" FROM pets
                WHERE id = :id -- @if :id
                ;
                -- name:change
                DELETE FROM pets WHERE "nick" <> :nick;
                -- name:fine :: [String]
                SELECT "name" AS "a`b ""c" FROM "pets" WHERE name <> '"nope"' /* "nope" */ ORDER BY "a`b ""c";""", false);

        assertThat(diagnostics.all())
                .extracting(each -> each.severity() + " " + each.at().line() + " " + each.message())
                .containsExactly(
                        "WARNING 1 query 'read' has a name in double quotes that is taken for a string: no such column: nmae",
                        "WARNING 5 query 'change' has a name in double quotes that is taken for a string: no such column: nick");
    }

    @Test
    void aFormThatCannotBeDescribedYetIsNotBlamedOnItsQuotes() throws SQLException {
        examine(TestDatabase.SQLITE, """
                -- @import com.example.Pair

                -- name:q :: [Long]
                -- :pairs :: [Pair]
                SELECT id FROM pets WHERE ("id", "name") IN (:pairs);""", false);

        assertThat(diagnostics.all()).extracting(Diagnostic::message).isEmpty();
    }

    @Test
    void doesNotAskAboutAnotherDataSource() throws SQLException {
        examine(
                TestDatabase.H2,
                "-- @template reports\n\n-- name:a :: [Long]\nSELECT id FROM far;\n-- name:b :: [_]\nSELECT 1",
                true);

        assertThat(diagnostics.errors()).singleElement().asString().contains("query 'b'", "@template");
    }

    private String errors() {
        return diagnostics.errors().stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
    }

    private String header(TestDatabase database, String text) throws SQLException {
        Query query = examine(database, text, true).queries().get(0);
        assertThat(errors()).isEmpty();
        return spelling(query);
    }

    private static String spelling(Query query) {
        return query.result().spelling()
                + query.parameters().stream()
                        .map(parameter -> " " + parameter.name() + ":"
                                + parameter.headerType().spelling())
                        .collect(Collectors.joining());
    }

    private FileDefinition examine(TestDatabase database, String text, boolean infer) throws SQLException {
        Dialect dialect = Dialect.withId(database.name()).orElseThrow();
        Source source = new Source("q.sql", text.startsWith("--") ? text : "-- name:q :: [_]\n" + text);
        FileDefinition file = FileParser.parse("q", source, dialect, diagnostics);
        assertThat(errors()).isEmpty();
        try (Connection connection = DATABASES
                        .computeIfAbsent(database, InferenceTest::create)
                        .pool()
                        .getConnection();
                Examiner examiner = new Examiner(connection, dialect, diagnostics)) {
            return examiner.examine(file, infer);
        }
    }

    private static Scratch create(TestDatabase database) {
        Scratch scratch = database.create()
                .execute(
                        "CREATE TABLE pets (id BIGINT NOT NULL PRIMARY KEY, name VARCHAR(20) NOT NULL, nick_name VARCHAR(20))");
        return database != TestDatabase.POSTGRESQL
                ? scratch
                : scratch.execute(
                        "CREATE TYPE pet_mood AS ENUM ('calm', 'on-edge', 'onEdge', '2nd', '\"*/')",
                        "CREATE SCHEMA shop",
                        "CREATE TYPE shop.size AS ENUM ('s', 'm')",
                        "CREATE DOMAIN years AS smallint CHECK (VALUE >= 0)",
                        """
                        CREATE TABLE kinds (id serial, key uuid NOT NULL, at timestamptz NOT NULL, tags text[] NOT NULL,
                            mood pet_mood NOT NULL, moods pet_mood[], age years, doc jsonb, size shop.size)""");
    }
}
