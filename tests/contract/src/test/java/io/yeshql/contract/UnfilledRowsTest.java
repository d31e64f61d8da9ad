package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.unfilled.UnfilledQueries;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnfilledRowsTest {
    @ParameterizedTest
    @EnumSource
    void startUpRefusesAHalfFilledObjectAndAnAmbiguousLayout(TestDatabase database) {
        try (Scratch scratch = database.create()) {
            assertThatThrownBy(() -> Library.on(database)
                            .sources(UnfilledQueries.Scan.class)
                            .properties(scratch.bootProperties())
                            .run()
                            .close())
                    .hasStackTraceContaining("matches the field Nameless.name")
                    .hasStackTraceContaining("are ambiguous: they can fill Pair.first (id, name)");
        }
    }
}
