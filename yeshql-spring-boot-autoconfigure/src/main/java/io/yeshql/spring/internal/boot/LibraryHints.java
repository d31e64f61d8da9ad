package io.yeshql.spring.internal.boot;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;

/** What this library reaches by reflection in any application. */
final class LibraryHints {
    private static final String INTERNAL = "io.yeshql.spring.internal.";

    /** Their methods are linked into row readers as handles. */
    private static final List<String> LINKED = List.of(
            INTERNAL + "value.Readers$Cell",
            INTERNAL + "row.FlatReader",
            INTERNAL + "row.Identity",
            INTERNAL + "row.KeyColumn",
            INTERNAL + "type.Structures");

    private LibraryHints() {}

    static void register(RuntimeHints hints, ClassLoader loader) {
        LINKED.forEach(
                name -> hints.reflection().registerTypeIfPresent(loader, name, MemberCategory.INVOKE_DECLARED_METHODS));
        // Verification calls them by name, where they are present.
        Stream.concat(
                        Stream.of(StartupVerifier.JPA),
                        Dialect.all().stream().flatMap(dialect -> dialect.types().driverClasses().stream()))
                .forEach(name ->
                        hints.reflection().registerTypeIfPresent(loader, name, MemberCategory.INVOKE_PUBLIC_METHODS));
        // Found by name: the types of a header that has no interface, the two Jacksons, and the web stack.
        Stream.concat(
                        Stream.of(Scalar.values()).map(Scalar::boxed),
                        Stream.of(List.class, Map.class, Optional.class, Stream.class))
                .forEach(type -> hints.reflection().registerType(type));
        Stream.of(
                        "tools.jackson.databind.ObjectMapper",
                        "com.fasterxml.jackson.databind.ObjectMapper",
                        "org.springframework.web.context.request.RequestContextHolder")
                .forEach(name -> hints.reflection().registerTypeIfPresent(loader, name));
        // A codec writes an array's elements to a stand-in statement.
        hints.proxies().registerJdkProxy(PreparedStatement.class);
        // A bulk insert asks for its keys through a stand-in connection.
        hints.proxies().registerJdkProxy(Connection.class);
    }
}
