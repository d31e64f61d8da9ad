package io.yeshql.internal.signature;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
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
        Map<String, List<String>> recorded = read(type);
        return methods.stream()
                .map(method -> lacksNames(method)
                        ? method.withParameterNames(recorded.getOrDefault(method.identity(), List.of()))
                        : method)
                .toList();
    }

    private static boolean lacksNames(JavaMethod method) {
        return method.parameterNames().size() < method.parameterTypes().size();
    }

    private static Map<String, List<String>> read(Class<?> type) {
        Map<String, List<String>> recorded = new HashMap<>();
        try (InputStream in = type.getResourceAsStream("/" + resource(type.getCanonicalName()))) {
            if (in != null) {
                new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))
                        .lines()
                        .map(line -> List.of(line.split(" ", -1)))
                        .forEach(words -> recorded.put(words.get(0), words.subList(1, words.size())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the parameter names of " + type.getName(), e);
        }
        return recorded;
    }
}
