package io.yeshql.spring.internal.value;

import static io.yeshql.spring.internal.value.Session.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.definition.Scalar;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the tables in src/test/resources/values. */
class ScalarTablesTest {

    @RegisterExtension
    static final Sessions SESSIONS = new Sessions();

    static List<Case> written() throws IOException {
        return Case.in("written.txt");
    }

    static List<Case> read() throws IOException {
        return Case.in("read.txt");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("written")
    void anArgumentIsStoredInItsFixedFormOrRefused(Case line) throws SQLException {
        Session session = SESSIONS.of(line.driver()).table(line.text(1));
        Scalar scalar = line.scalar(2);
        ValueType type = type(scalar);
        Object argument = line.value(scalar, 3);
        String stored = line.text(4);
        if (stored.startsWith("!")) {
            assertThatThrownBy(() -> session.insert(type, argument), "%s", line)
                    .isInstanceOf(ValueException.class)
                    .hasMessageContaining(stored.substring(1))
                    .satisfies(failure -> assertValueIsKeptOut(failure, argument.toString()))
                    .hasNoCause();
            return;
        }
        session.insert(type, argument);
        if (!stored.equals("*")) {
            assertThat(session.stored()).as("%s", line).isEqualTo(stored);
        }
        Object expected = line.cells().size() > 5 ? line.value(scalar, 5) : argument;
        assertThat(session.read(type, scalar.unboxed(), false)).as("%s", line).isEqualTo(expected);
        assertThat(session.read(type)).as("%s", line).isEqualTo(expected);
        assertThat(session.values.unbindable(type, session.column().type()))
                .as("%s", line)
                .isEmpty();
        assertThat(session.<Boolean>query("SELECT v FROM t", row -> row.next() && !Values.isNull(row, 1)))
                .isTrue();

        session.execute("DELETE FROM t").insert(type, null);
        assertThat(session.<Boolean>query("SELECT v FROM t", row -> row.next() && Values.isNull(row, 1)))
                .isTrue();
        assertThat(session.read(type, scalar.boxed(), true)).isNull();
        assertThatThrownBy(() -> session.read(type, scalar.unboxed(), false)).hasMessageContaining("it is NULL");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("read")
    void aColumnIsConvertedOnlyIfNothingIsLost(Case line) throws SQLException {
        Session session = SESSIONS.of(line.driver()).table(line.text(1));
        session.execute("INSERT INTO t VALUES (" + line.text(2) + ")");
        Scalar scalar = line.scalar(3);
        String expected = line.text(4);
        Column column = session.column();

        assertThat(session.values.unreadable(type(scalar), column).isPresent())
                .as("%s", line)
                .isEqualTo(expected.equals("!!"));
        for (Class<?> target : List.of(scalar.unboxed(), Object.class)) {
            if (expected.startsWith("!")) {
                assertThatThrownBy(() -> session.read(type(scalar), target, true), "%s", line)
                        .isInstanceOf(ValueException.class)
                        .hasMessageContainingAll(
                                "'" + column.label() + "'", column.type().name(), scalar.spelling())
                        .hasMessageContaining(expected.replace("!", ""))
                        .hasNoCause()
                        .satisfies(failure ->
                                assertValueIsKeptOut(failure, line.text(2).replace("'", "")));
            } else {
                assertThat(session.read(type(scalar), target, false))
                        .as("%s", line)
                        .isEqualTo(line.value(scalar, 4));
            }
        }
    }

    private static void assertValueIsKeptOut(Throwable failure, String value) {
        // A shorter one may be in the message by chance.
        if (value.length() > 3) {
            assertThat(failure).hasMessageNotContaining(value);
        }
    }
}
