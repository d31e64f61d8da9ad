package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.SourceDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * The target for Jazzer. With {@code com.code-intelligence:jazzer} and this module's classes on the class path:
 *
 * <pre>
 * java com.code_intelligence.jazzer.Jazzer --target_class=io.yeshql.internal.parse.ParserFuzzer \
 *     -max_total_time=120 -max_len=600 target/corpus src/test/resources/language src/test/resources/fuzzed
 * </pre>
 *
 * <p>Put what it finds into {@code src/test/resources/fuzzed}, which the tests replay.
 */
public final class ParserFuzzer {

    private ParserFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        SourceDecoder.read("any.sql", new ByteArrayInputStream(bytes), StandardCharsets.UTF_8, 100_000, diagnostics);
        diagnostics.all().forEach(Diagnostic::render);
        for (Dialect dialect : new Dialect[] {Dialect.POSTGRESQL, Dialect.MARIADB, Dialect.H2, Dialect.SQLITE}) {
            Invariants.check(new String(bytes, StandardCharsets.UTF_8), dialect);
        }
    }
}
