package io.yeshql.build.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Location;
import io.yeshql.testing.TestDatabase;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IndexCheckTest {

    private static final String BY_NICK = "-- name:byNick\nSELECT id\nFROM users WHERE nick = :nick";

    @ParameterizedTest
    @EnumSource
    void givesTheKnownAnswersAndLeavesNoIndexBehind(TestDatabase database) throws Exception {
        try (Office office = new Office(database)) {
            List<String[]> cases = office.lines("answers.txt").stream()
                    .map(line -> line.split(" +\\| ", 2))
                    .toList();
            List<String> texts = cases.stream()
                    .map(line -> "-- name:q\n" + line[1].replace("\\n", "\n"))
                    .toList();
            List<String> before = office.indexes();

            List<Diagnostic> proved = office.check(IndexCheck.FAIL, office.asScratch(), texts);

            SoftAssertions softly = new SoftAssertions();
            for (int i = 0; i < cases.size(); i++) {
                softly.assertThat(answer(proved, i)).as(cases.get(i)[1]).isEqualTo(cases.get(i)[0]);
            }
            softly.assertThat(office.log).isEmpty();
            softly.assertAll();
            assertThat(office.indexes()).isNotEmpty().isEqualTo(before);

            // Without the right to try an index, it finds the same scans.
            assertThat(office.check(IndexCheck.FAIL, office.asExisting(), texts))
                    .extracting(Diagnostic::at)
                    .extracting(Location::toString)
                    .isEqualTo(proved.stream().map(each -> each.at().toString()).toList());

            // As a user would: all that it suggests goes into a migration, and only the scans without a remedy stay.
            office.execute(proved.stream()
                    .flatMap(IndexCheckTest::statements)
                    .distinct()
                    .toArray(String[]::new));
            assertThat(office.check(IndexCheck.FAIL, office.asScratch(), texts).stream()
                            .flatMap(IndexCheckTest::statements))
                    .isEmpty();
        }
    }

    @Test
    void itWarnsOrFailsAtTheFilter() throws Exception {
        try (Office office = new Office(TestDatabase.SQLITE)) {
            List<String> texts = List.of(BY_NICK);

            assertThat(office.check(IndexCheck.OFF, office.asScratch(), texts)).isEmpty();
            assertThat(office.check(IndexCheck.FAIL, office.asScratch(), texts))
                    .singleElement()
                    .matches(Diagnostic::isError);
            assertThat(office.check(IndexCheck.WARN, office.asScratch(), texts))
                    .singleElement()
                    .matches(each -> !each.isError())
                    .extracting(Diagnostic::render)
                    .isEqualTo("""
                            0.sql:3:18: query 'byNick' scans table 'users': no index serves this filter
                                FROM users WHERE nick = :nick
                                                 ^
                                This index would:
                                  CREATE INDEX "users_nick_idx" ON "users" ("nick");
                                If the scan is meant, add below the header:  -- @scan""");
        }
    }

    /** The advice where no index helps rests on these, which the check does not ask again in each build. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        H2     | EXPLAIN            | id = ? OR email = ? | tableScan
        H2     | EXPLAIN            | ? IS NULL OR id = ? | tableScan
        SQLITE | EXPLAIN QUERY PLAN | ? IS NULL OR id = ? | SCAN users
        """)
    void theDatabaseItselfScansWhereNoIndexIsSaidToHelp(
            TestDatabase database, String explain, String filter, String scan) throws Exception {
        try (Office office = new Office(database);
                PreparedStatement statement =
                        office.connection.prepareStatement(explain + " SELECT * FROM users WHERE " + filter)) {
            statement.setInt(1, 1);
            statement.setString(2, "1");
            try (ResultSet plan = statement.executeQuery()) {
                plan.next();
                assertThat(plan.getString(plan.getMetaData().getColumnCount())).contains(scan);
            }
        }
    }

    @Test
    void aChainOfSubQueriesThatEachUseAColumnTwiceIsFollowedInLinearTime() throws Exception {
        String sql = "SELECT team_id AS n, nick FROM users";
        for (int i = 0; i < 40; i++) {
            sql = "SELECT n + n AS n, nick FROM (" + sql + ") s";
        }
        try (Office office = new Office(TestDatabase.SQLITE)) {
            List<String> texts = List.of("-- name:q\n" + sql + " WHERE nick = :nick");

            assertThat(answer(
                            assertTimeoutPreemptively(
                                    Duration.ofSeconds(20),
                                    () -> office.check(IndexCheck.FAIL, office.asScratch(), texts)),
                            0))
                    .isEqualTo("users (nick)");
        }
    }

    @Test
    void noIndexIsTriedInAnExistingDatabase() throws Exception {
        try (Office office = new Office(TestDatabase.SQLITE)) {
            int before = schemaVersion(office);

            assertThat(office.check(IndexCheck.WARN, office.asExisting(), List.of(BY_NICK)))
                    .singleElement()
                    .extracting(Diagnostic::message)
                    .asString()
                    .contains("not tried", "CREATE INDEX");
            assertThat(schemaVersion(office)).isEqualTo(before);

            office.check(IndexCheck.WARN, office.asScratch(), List.of(BY_NICK));
            assertThat(schemaVersion(office)).isGreaterThan(before);
        }
    }

    @Test
    void aSuggestionThatCannotBeProvedIsNoAlarm() throws Exception {
        try (Office office = new Office(TestDatabase.SQLITE);
                Statement statement = office.connection.createStatement()) {
            statement.execute("PRAGMA query_only = true");

            assertThat(office.check(IndexCheck.FAIL, office.asScratch(), List.of(BY_NICK)))
                    .isEmpty();
            assertThat(office.log)
                    .singleElement()
                    .asString()
                    .startsWith("0.sql:1: whether an index serves query 'byNick' cannot be told");
        }
    }

    @Test
    void itsOwnFailureStopsOnlyABuildThatAskedForIt() throws Exception {
        try (Office office = new Office(TestDatabase.H2)) {
            office.connection.close();

            assertThat(office.check(IndexCheck.WARN, office.asScratch(), List.of(BY_NICK)))
                    .isEmpty();
            assertThat(office.log).singleElement().asString().contains("stopped early");
            assertThatThrownBy(() -> office.check(IndexCheck.FAIL, office.asScratch(), List.of(BY_NICK)))
                    .isInstanceOf(SQLException.class);
        }
    }

    private static int schemaVersion(Office office) throws SQLException {
        try (Statement statement = office.connection.createStatement();
                ResultSet row = statement.executeQuery("PRAGMA schema_version")) {
            row.next();
            return row.getInt(1);
        }
    }

    private static Stream<String> statements(Diagnostic report) {
        return report.message().lines().map(String::strip).filter(line -> line.startsWith("CREATE "));
    }

    /** In the notation of answers.txt. */
    private static String answer(List<Diagnostic> all, int file) {
        String answer = all.stream()
                .filter(each -> each.at().source().path().equals(file + ".sql"))
                .map(each -> {
                    String table = each.message().replaceFirst("(?s).* scans table '(.*?)': .*", "$1");
                    String keys = statements(each)
                            .filter(line -> line.startsWith("CREATE INDEX"))
                            .map(line -> line.replaceFirst(".*? ON .*?[\"`] (\\(.*|USING .*);", "$1"))
                            .collect(Collectors.joining(" "));
                    return (table + " " + (keys.isEmpty() ? "!" : keys))
                            .replaceAll("[\"`]", "")
                            .toLowerCase(Locale.ROOT);
                })
                .sorted()
                .collect(Collectors.joining("; "));
        return answer.isEmpty() ? "-" : answer;
    }
}
