package io.yeshql.build.internal.release;

import io.yeshql.build.internal.bytecode.ReleasedClasses;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaClass;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes out a header in full, as the release's compiled Java completes it. A type with a codec stays {@code _}, a
 * class that cannot be looked into is imported, and any other type of which only the column is known is {@code Json}.
 */
final class HeaderTypes {

    private static final Type OPEN = new Type.Inferred();

    private final ReleasedClasses classes;
    private final Location at;
    private final boolean result;
    private final Set<String> enclosing = new HashSet<>();

    /** Rows can share rows, so that there may be very many paths to one. */
    private final IdentityHashMap<Type, Map<JavaType, Type>> done = new IdentityHashMap<>();

    /** The classes that the release names and does not hold. */
    final Set<String> missing = new TreeSet<>();

    /** Whether a class was taken apart by its fields, which need not all be columns. */
    boolean guessed;

    /** What says nothing about null is given one in a result, and is not taken to send one as an argument. */
    HeaderTypes(ReleasedClasses classes, Location at, boolean result) {
        this.classes = classes;
        this.at = at;
        this.result = result;
    }

    /** Where there is no method to look at. */
    Type of(Type header) {
        return of(header, JavaType.UNKNOWN);
    }

    Type of(Type header, JavaType java) {
        if (java.is(Optional.class)) {
            return new Type.Maybe(of(header, java.element()).nonNull());
        }
        Type stated = header.nonNull() instanceof Type.Inferred ? OPEN : header.nonNull();
        Map<JavaType, Type> known = done.computeIfAbsent(stated, first -> new HashMap<>());
        Type type = known.get(java);
        if (type == null) {
            type = nonNull(stated, java);
            known.put(java, type);
        }
        boolean nullable = header instanceof Type.Inferred
                ? (result ? java.mayBeNull() : java.nullness() == JavaType.Nullness.NULLABLE)
                : header.nullable();
        return nullable ? new Type.Maybe(type) : type;
    }

    private Type nonNull(Type header, JavaType given) {
        JavaType java = given.is(Object.class) && header instanceof Type.Imported imported
                ? new JavaType(imported.className(), List.of(), given.nullness())
                : given;
        if (header instanceof Type.Json || header instanceof Type.Choice) {
            return header;
        }
        Optional<Scalar> scalar = header instanceof Type.Builtin builtin
                ? Optional.of(builtin.scalar())
                : Stream.of(Scalar.values()).filter(java::is).findFirst();
        if (classes.hasCodec(scalar.map(each -> each.boxed().getName()).orElse(java.name()))) {
            return OPEN;
        }
        if (header instanceof Type.Enumeration || header instanceof Type.TextMap) {
            return header;
        }
        if (scalar.isPresent() && !java.json()) {
            return new Type.Builtin(scalar.get());
        }
        if (header instanceof Type.ListOf list) {
            return new Type.ListOf(of(list.element(), java.element()));
        }
        if (java.holdsElements() && !java.json()) {
            return new Type.ListOf(of(OPEN, java.element()));
        }
        return ofClass(header, java);
    }

    private Type ofClass(Type header, JavaType java) {
        JavaClass found = classes.find(java).orElse(null);
        List<JavaClass.Property> properties = found == null ? List.of() : found.components();
        if (header instanceof Type.Tuple tuple) {
            return new Type.Tuple(components(tuple.components(), properties, true));
        }
        if (header instanceof Type.Row row && !row.isOpen()) {
            return row.with(components(row.components(), properties, false));
        }
        if (java.is(Object.class) || java.is(Map.class)) {
            return OPEN;
        }
        Type unseen = new Type.Imported(java.name(), at);
        if (java.json() || java.is(byte.class) || java.name().startsWith("java.")) {
            return new Type.Json(unseen);
        }
        if (found == null) {
            missing.add(java.name());
            return unseen;
        }
        if (found.kind() == JavaClass.Kind.ENUM) {
            return new Type.Enumeration(java.simpleName(), found.constants(), at);
        }
        // The fields of an entity can lead to every other.
        if (found.kind() == JavaClass.Kind.OTHER && (enclosing.isEmpty() || classes.isKotlin(java))) {
            guessed = true;
            properties = classes.fieldsOf(java);
        }
        if (properties.isEmpty() || !enclosing.add(java.name())) {
            return unseen;
        }
        List<Type.Component> components = properties.stream()
                .map(each -> new Type.Component(each.name(), of(OPEN, each.type()), true))
                .toList();
        enclosing.remove(java.name());
        return new Type.Row(java.simpleName(), components, at);
    }

    private List<Type.Component> components(
            List<Type.Component> stated, List<JavaClass.Property> properties, boolean byPosition) {
        List<Type.Component> all = new ArrayList<>();
        for (Type.Component each : stated) {
            JavaType java = IntStream.range(0, properties.size())
                    .filter(i -> byPosition
                            ? i == all.size()
                            : Names.key(properties.get(i).name()).equals(Names.key(each.name())))
                    .mapToObj(i -> properties.get(i).type())
                    .findFirst()
                    .orElse(JavaType.UNKNOWN);
            all.add(new Type.Component(each.name(), of(each.type(), java), each.namedInHeader()));
        }
        return List.copyOf(all);
    }
}
