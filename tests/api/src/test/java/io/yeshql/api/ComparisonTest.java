package io.yeshql.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison itself: one edit to a small library is a break, or is none. */
class ComparisonTest {
    private static final String RELEASED = """
            package library;
            import java.util.*;
            import org.jspecify.annotations.Nullable;
            public interface Books {
                @io.yeshql.internal.signature.ParameterNames({"id", "title"})
                List<@Nullable String> find(long id, String title);
                default void close() {}
                record Row(long left, long right) {}
                enum Status { OPEN, @io.yeshql.internal.signature.StoredAs("shut") CLOSED }
                @interface Mark { String value() default ""; }
                class Factory { public Factory(int size) {} public static void make() {} }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            default void close() {}     | ''                                  | has lost: close()
            find(long id                | find(int id                         | has lost: find(long, String)
            <@Nullable String>          | <String>                            | List<@Nullable String>
            <@Nullable String>          | <@Nullable Long>                    | List<@Nullable String>
            "id", "title"               | "title", "id"                       | ParameterNames
            String title)               | String title) throws Exception      | has lost: find(
            default void close() {}     | void close();                       | now demands close()
            default void                | void open(); default void           | now demands open()
            long left, long right       | long right, long left               | record(long left, long right)
            long right                  | long right, long middle             | record(long left, long right)
            record Row                  | record Line                         | Books$Row is gone
            OPEN,                       | NEW, OPEN,                          | OPEN = 0
            "shut"                      | "closed"                            | StoredAs(value=shut)
            default "";                 | default ""; int size();             | now demands size()
            class Factory               | final class Factory                 | has lost: static class
            public Factory              | Factory                             | has lost: new(int)
            public static void          | public void                         | has lost: make()
            public interface            | interface                           | library.Books is gone
            """)
    void aRemovalOrAChangeIsABreak(String text, String replacement, String message) throws IOException {
        assertThat(breaksOf(text, replacement)).anyMatch(each -> each.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            default void   | default void close(int code) {} default void
            record Row     | interface Later { void run(); } record Row
            record Row     | @Deprecated record Row
            CLOSED         | CLOSED, LOST
            default "";    | default ""; int size() default 1;
            String title); | String title); private void hidden() {}
            """)
    void anAdditionIsNone(String text, String replacement) throws IOException {
        assertThat(breaksOf(text, replacement)).isEmpty();
    }

    private List<String> breaksOf(String text, String replacement) throws IOException {
        assertThat(RELEASED).contains(text);
        Surface released = Surface.parse(compile("released", RELEASED).toString());
        return released.breaksIn(compile("edited", RELEASED.replace(text, replacement)));
    }

    private Surface compile(String name, String source) throws IOException {
        Path sources = Files.createDirectory(folder.resolve(name));
        Files.writeString(sources.resolve("Books.java"), source);
        return Compiled.surface(sources, sources, JavaTypes::ofLibrary, "-proc:none");
    }
}
