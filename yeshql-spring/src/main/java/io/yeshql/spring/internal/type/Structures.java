package io.yeshql.spring.internal.type;

import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaClass;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.spring.internal.type.Structure.Member;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds how to build a class of the application. The static methods that handles call are kept here, for native images. */
public final class Structures {
    /** Puts its one member into an {@code Optional}. */
    public static final Structure OPTIONAL = around(
            Optional.class, () -> Handles.own(MethodHandles.lookup(), "toOptional", Optional.class, Object.class));

    /** Is its one member, so that a plain value can be a child in a join. */
    public static final Structure ITSELF = around(Object.class, () -> MethodHandles.identity(Object.class));

    /** A key and a value. */
    public static final Structure ENTRY = new Structure(
            "Map",
            Map.Entry.class,
            Stream.of("key", "value")
                    .map(name -> new Member(name, TypeUse.of(JavaType.UNKNOWN)))
                    .toList(),
            () -> Handles.own(MethodHandles.lookup(), "toEntry", Map.Entry.class, Object.class, Object.class));

    private final Reflected reflected;

    public Structures(Reflected reflected) {
        this.reflected = reflected;
    }

    /** The one way to build a record, a value class or a map. */
    public Optional<Structure> of(TypeUse use) {
        if (use.isMap()) {
            return Optional.of(map(use));
        }
        Class<?> type = reflected.classOf(use.java());
        if (KotlinLanguage.isWrapper(type)) {
            return Optional.of(KotlinValues.structureOf(type, use, reflected));
        }
        return type.isRecord() ? Optional.of(record(use, type)) : Optional.empty();
    }

    /** The ways to build any other class. */
    public List<Construction> constructionsOf(TypeUse use) {
        Class<?> type = reflected.classOf(use.java());
        if (Modifier.isAbstract(type.getModifiers())
                || type.isEnum()
                || type.isRecord()
                || KotlinLanguage.isValueClass(type)
                || type.getName().startsWith("java.")
                || (type.isMemberClass() && !Modifier.isStatic(type.getModifiers()))) {
            return List.of();
        }
        return Construction.of(type, use, reflected);
    }

    static Constructor<?> canonicalConstructor(Class<?> record, RecordComponent[] components) {
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = components[i].getType();
        }
        try {
            return record.getDeclaredConstructor(types);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private Structure record(TypeUse use, Class<?> type) {
        List<Member> members = new ArrayList<>();
        for (JavaClass.Property component :
                reflected.find(use.java()).orElseThrow().components()) {
            members.add(new Member(component.name(), use.member(component.name(), members.size(), component.type())));
        }
        return new Structure(
                type.getSimpleName(),
                type,
                members,
                () -> Handles.of(canonicalConstructor(type, type.getRecordComponents())));
    }

    private static Structure around(Class<?> type, Supplier<MethodHandle> factory) {
        return new Structure(
                type.getSimpleName(), type, List.of(new Member("value", TypeUse.of(JavaType.UNKNOWN))), factory);
    }

    static Optional<Object> toOptional(@Nullable Object value) {
        return Optional.ofNullable(value);
    }

    /** {@code (returned, before)Object}: the object to go on with after a setter that may have made a copy. */
    static MethodHandle objectAfter(Class<?> owner, Method setter) {
        MethodHandle next = Handles.own(
                MethodHandles.lookup(), "next", Object.class, Class.class, Method.class, Object.class, Object.class);
        return MethodHandles.insertArguments(next, 0, owner, setter);
    }

    static Object next(Class<?> owner, Method setter, @Nullable Object returned, Object before) {
        if (returned != null && owner.isInstance(returned)) {
            return returned;
        }
        if (setter.getDeclaringClass().isInstance(returned)) {
            throw new ValueException(setter.getDeclaringClass().getSimpleName() + "." + setter.getName()
                    + " returns a copy that is no " + owner.getSimpleName() + "; override it there");
        }
        return before;
    }

    private static Structure map(TypeUse use) {
        List<Member> members = new ArrayList<>();
        for (Type.Component component : use.components()) {
            members.add(new Member(component.name(), TypeUse.of(component.type())));
        }
        return new Structure(
                use.name(),
                Map.class,
                members,
                () -> Handles.own(MethodHandles.lookup(), "toMap", Map.class, List.class, Object[].class)
                        .bindTo(members)
                        .asCollector(Object[].class, members.size()));
    }

    static Map<String, @Nullable Object> toMap(List<Member> members, @Nullable Object[] values) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            map.put(members.get(i).name(), values[i]);
        }
        return map;
    }

    static Map.Entry<@Nullable Object, @Nullable Object> toEntry(@Nullable Object key, @Nullable Object value) {
        return new AbstractMap.SimpleImmutableEntry<>(key, value);
    }
}
