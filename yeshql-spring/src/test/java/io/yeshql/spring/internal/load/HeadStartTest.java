package io.yeshql.spring.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.signature.FileName;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;

class HeadStartTest {
    private static final String IDS = "-- name:ids :: [Long]\nSELECT id FROM users;";
    private static final AtomicBoolean INITIALIZED = new AtomicBoolean();

    private final HeadStart ahead = new HeadStart(getClass().getClassLoader(), Reading.DEFAULT);

    interface Ids {
        List<Long> ids();
    }

    interface Moods {
        List<Mood> moods(Mood unlike);
    }

    enum Mood {
        GLAD;

        static {
            INITIALIZED.set(true);
        }
    }

    @BeforeEach
    void needTwoProcessors() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one processor does nothing ahead");
    }

    @Test
    void aSoundFileIsParsedAndCheckedAndHandedOverOnce() {
        QuerySource source = finished(IDS, Ids.class);

        assertThat(take(source, Dialect.H2).fits()).hasSize(1);
        assertThat(take(source, Dialect.H2)).isNull();
    }

    @Test
    void aWrongGuessOfTheDatabaseIsNotUsed() {
        assertThat(take(finished(IDS, Ids.class), Dialect.SQLITE)).isNull();
    }

    @Test
    void aFaultyFileIsLeftToLoading() {
        assertThat(take(finished("-- name:ids :: [Long\nSELECT 1;", Ids.class), Dialect.H2))
                .isNull();
    }

    @Test
    void aMethodThatDoesNotFitIsLeftToLoading() {
        assertThat(take(finished(IDS.replace("Long", "String"), Ids.class), Dialect.H2)
                        .fits())
                .isNull();
    }

    @Test
    void noEnumIsInitialized() {
        QuerySource source = finished("-- name:moods\nSELECT mood FROM users WHERE mood <> :unlike;", Moods.class);

        assertThat(take(source, Dialect.H2).fits()).isNull();
        assertThat(INITIALIZED).isFalse();
    }

    private Draft take(QuerySource source, Dialect dialect) {
        return ahead.take(source, ahead.textOf(source), dialect);
    }

    private QuerySource finished(String text, Class<?> type) {
        QuerySource source = QuerySource.of(
                new QueryResource(
                        FileName.of("users"), "queries/users.sql", new ByteArrayResource(text.getBytes(UTF_8))),
                type);
        ahead.start(List.of(source), Dialect.H2);
        ahead.await();
        return source;
    }
}
