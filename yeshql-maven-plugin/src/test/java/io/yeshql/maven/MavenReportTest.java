package io.yeshql.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.build.internal.project.Findings;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;

class MavenReportTest {

    @Test
    void inAnIdeAnErrorReplacesTheMarkersOfItsFile(@TempDir Path queries) throws IOException {
        Path file = Files.writeString(queries.resolve("pets.sql"), "SELECT\n  nope");
        Diagnostics diagnostics = new Diagnostics();
        diagnostics.error(new Source("queries/pets.sql", Files.readString(file)).at(9), "no such column");
        List<String> calls = new ArrayList<>();
        BuildContext ide = (BuildContext) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {BuildContext.class}, (proxy, method, arguments) -> {
                    calls.add(method.getName() + Arrays.toString(arguments));
                    return null;
                });

        assertThatThrownBy(() -> new MavenReport(new SystemStreamLog(), ide)
                        .show(new Findings(List.of(), diagnostics.errors(), List.of(queries), false)))
                .hasMessageContaining("queries/pets.sql:2:3: no such column");
        assertThat(calls)
                .containsExactly(
                        "removeMessages[" + file + "]", "addMessage[" + file + ", 2, 3, no such column, 2, null]");
    }
}
