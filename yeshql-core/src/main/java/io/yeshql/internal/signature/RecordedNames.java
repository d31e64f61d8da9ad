package io.yeshql.internal.signature;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The parameter names of a hand-written interface, which the processor leaves beside its class. The compiler always
 * sees names and matches by them; without this, a build that lacks {@code -parameters} would then bind by order, and
 * could swap two arguments that had passed the check.
 */
public final class RecordedNames {

    private RecordedNames() {}

    public static String resource(String interfaceName) {
        return "META-INF/yeshql/parameters/" + interfaceName;
    }

    /** One line for each method: its identity, then its names, with spaces between. */
    public static String text(JavaInterface type) {
        return type.methods().stream()
                .filter(method -> !method.parameterNames().isEmpty())
                .map(method -> method.identity() + " " + String.join(" ", method.parameterNames()) + "\n")
                .collect(Collectors.joining());
    }

    /** The methods, with the recorded names where they have none. */
    static List<JavaMethod> restore(Class<?> type, List<JavaMethod> methods) {
        if (methods.stream().noneMatch(RecordedNames::lacksNames)) {
            return methods;
        }
        return restore(read(type), methods);
    }

    /** The same, given the resource's text. */
    public static List<JavaMethod> restore(String text, List<JavaMethod> methods) {
        Map<String, List<String>> recorded = new HashMap<>();
        text.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(words -> recorded.put(words.get(0), words.subList(1, words.size())));
        return methods.stream()
                .map(method -> lacksNames(method)
                        ? method.withParameterNames(recorded.getOrDefault(method.identity(), List.of()))
                        : method)
                .toList();
    }

    private static boolean lacksNames(JavaMethod method) {
        return method.parameterNames().size() < method.parameterTypes().size();
    }

    private static String read(Class<?> type) {
        try (InputStream in = type.getResourceAsStream("/" + resource(type.getCanonicalName()))) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the parameter names of " + type.getName(), e);
        }
    }
}
