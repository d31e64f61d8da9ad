package io.yeshql.internal.generate;

import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.StoredAsJson;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Spells types in one source file: by simple name for the first to want it, and in full for the others. */
final class Imports {

    private final Set<String> ownTypes;
    private final Map<String, String> bySimpleName = new HashMap<>();

    /** The file's own types keep their simple names, even {@code String} or {@code List}. */
    Imports(Set<String> ownTypes) {
        this.ownTypes = ownTypes;
    }

    String annotation(Class<?> type) {
        return "@" + name(type.getCanonicalName());
    }

    /** A type followed by the name of a variable or a method. */
    String variable(JavaType type, String name) {
        return type(type) + " " + JavaText.ascii(name);
    }

    String declarations() {
        return bySimpleName.values().stream()
                .filter(name -> !name.matches("java\\.lang\\.[^.]+"))
                .sorted()
                .map(name -> "import " + JavaText.ascii(name) + ";\n")
                .collect(Collectors.joining());
    }

    String type(JavaType type) {
        String mark = (type.json() ? annotation(StoredAsJson.class) + " " : "")
                + (type.nullness() == JavaType.Nullness.NULLABLE ? annotation(Nullable.class) + " " : "");
        if (type.name().equals(JavaType.ARRAY)) {
            return type(type.element()) + (mark.isEmpty() ? "" : " " + mark) + JavaType.ARRAY;
        }
        // A type annotation stands before the simple name: java.util.@Nullable List.
        String name = name(type.name());
        int simple = name.lastIndexOf('.') + 1;
        String raw = name.substring(0, simple) + mark + name.substring(simple);
        return type.arguments().isEmpty()
                ? raw
                : type.arguments().stream().map(this::type).collect(Collectors.joining(", ", raw + "<", ">"));
    }

    private String name(String canonical) {
        String simple = canonical.substring(canonical.lastIndexOf('.') + 1);
        boolean imported = !simple.equals(canonical)
                && !ownTypes.contains(simple)
                && bySimpleName.computeIfAbsent(simple, free -> canonical).equals(canonical);
        return JavaText.ascii(imported ? simple : canonical);
    }
}
