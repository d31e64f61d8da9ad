package io.yeshql.spring;

import io.yeshql.spring.internal.boot.YeshqlAutoConfiguration;
import io.yeshql.testing.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.boot.test.context.assertj.AssertableApplicationContext;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.NestedExceptionUtils;

/** A Boot application whose query files a test writes. */
public final class TestApplication {
    private final Path folder;

    public TestApplication(Path folder) {
        this.folder = folder;
    }

    /** The path is below {@code queries}. */
    public TestApplication file(String path, String text) {
        try {
            Path file = folder.resolve("queries").resolve(path);
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On an embedded H2 database, unless properties or beans say otherwise. */
    public ApplicationContextRunner runner() {
        try {
            return new ApplicationContextRunner()
                    .withClassLoader(new java.net.URLClassLoader(
                            new java.net.URL[] {folder.toUri().toURL()}, withoutOtherQueries()))
                    .withConfiguration(AutoConfigurations.of(
                            DataSourceAutoConfiguration.class,
                            JdbcTemplateAutoConfiguration.class,
                            DataSourceTransactionManagerAutoConfiguration.class,
                            YeshqlAutoConfiguration.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ApplicationContextRunner on(Scratch database) {
        return runner().withPropertyValues(database.bootProperties());
    }

    /** The message with which start-up failed. */
    public static String failureOf(AssertableApplicationContext context) {
        org.assertj.core.api.Assertions.assertThat(context).hasFailed();
        return NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure())
                .getMessage();
    }

    private static ClassLoader withoutOtherQueries() {
        return new ClassLoader(TestApplication.class.getClassLoader()) {
            @Override
            public java.util.Enumeration<java.net.URL> getResources(String name) throws IOException {
                return name.startsWith("queries") ? Collections.emptyEnumeration() : super.getResources(name);
            }
        };
    }
}
