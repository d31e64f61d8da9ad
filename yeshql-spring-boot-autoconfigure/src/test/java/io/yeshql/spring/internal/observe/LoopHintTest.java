package io.yeshql.spring.internal.observe;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.QueryParser;
import io.yeshql.internal.definition.QueryView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LoopHintTest {
    @Test
    void theHintFitsTheQuery() throws IOException {
        assertThat(QueryParser.parse("hints", Files.readString(Path.of("src/test/resources/loop-hints.sql"))))
                .isNotEmpty()
                .allSatisfy(each ->
                        assertThat(LoopHint.of(((QueryView) each).query())).isEqualTo(each.doc()));
    }
}
