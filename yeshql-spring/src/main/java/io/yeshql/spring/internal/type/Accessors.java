package io.yeshql.spring.internal.type;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.text.Suggestions;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Finds the properties that {@code :user.address.city} reads: record components, getters and public fields. */
public final class Accessors {
    private final Reflected reflected;

    public Accessors(Reflected reflected) {
        this.reflected = reflected;
    }

    public Accessor named(TypeUse owner, String name) {
        if (owner.isMap()) {
            List<String> names =
                    owner.components().stream().map(Type.Component::name).toList();
            Type.Component component = owner.components().get(names.indexOf(match(owner, name, names)));
            return new Accessor(component.name(), TypeUse.of(component.type()), null, false);
        }
        Map<String, AccessibleObject> readable = readable(reflected.classOf(owner.java()));
        String found = match(owner, name, readable.keySet());
        return getter(owner, found, -1, Objects.requireNonNull(readable.get(found)));
    }

    /** What an {@code Optional}, an {@code OptionalInt} or one of its kin holds, or null; empty for any other type. */
    public static Optional<Accessor> content(TypeUse use) {
        JavaType java = use.java();
        Class<?> number = java.is(OptionalInt.class)
                ? Integer.class
                : java.is(OptionalLong.class) ? Long.class : java.is(OptionalDouble.class) ? Double.class : null;
        if (number == null && !java.is(Optional.class)) {
            return Optional.empty();
        }
        TypeUse content = number == null
                ? use.optionalContent()
                : new TypeUse(use.header(), JavaType.of(number).with(JavaType.Nullness.NULLABLE));
        return Optional.of(new Accessor("", content, Handles.calling(Accessors::open), true));
    }

    private static @Nullable Object open(Object optional) {
        if (optional instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (optional instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (optional instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return ((Optional<?>) optional).orElse(null);
    }

    /** The values of one element of {@code (a, b) IN (:pairs)}, in the header's order if it gives one. */
    public List<Accessor> components(TypeUse owner) {
        if (owner.isMap() || owner.header().nonNull() instanceof Type.Row) {
            return owner.components().stream()
                    .map(component -> named(owner, component.name()))
                    .toList();
        }
        List<Accessor> accessors = new ArrayList<>();
        Class<?> type = reflected.classOf(owner.java());
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                accessors.add(getter(owner, component.getName(), accessors.size(), component.getAccessor()));
            }
        }
        return accessors;
    }

    private Accessor getter(TypeUse owner, String name, int position, AccessibleObject member) {
        JavaType type = member instanceof Method method
                ? reflected.typeOf(method.getAnnotatedReturnType(), method, owner.java())
                : reflected.typeOf(((Field) member).getAnnotatedType(), member, owner.java());
        AccessibleObject callable = member instanceof Method method
                ? ClassUtils.getPubliclyAccessibleMethodIfPossible(method, null)
                : member;
        MethodHandle read = KotlinLanguage.knows(((Member) member).getDeclaringClass())
                ? KotlinValues.reading(member, Handles.of(callable)).asType(MethodType.genericMethodType(1))
                : Handles.function(callable);
        return new Accessor(name, owner.member(name, position, type), read, isInert(member));
    }

    private static boolean isInert(AccessibleObject member) {
        return !(member instanceof Method method)
                || (method.getDeclaringClass().isRecord()
                        && Arrays.stream(method.getDeclaringClass().getRecordComponents())
                                .anyMatch(component -> component.getName().equals(method.getName())));
    }

    private static String match(TypeUse owner, String name, Collection<String> names) {
        if (names.contains(name)) {
            return name;
        }
        List<String> alike = names.stream()
                .filter(each -> Names.key(each).equals(Names.key(name)))
                .toList();
        if (alike.size() != 1) {
            throw new ValueException(
                    owner.name() + " has no property '" + name + "'" + Suggestions.didYouMean(name, names));
        }
        return alike.get(0);
    }

    /** Later entries win: a component over a getter, a getter over a method of the same name, and that over a field. */
    private static Map<String, AccessibleObject> readable(Class<?> type) {
        Map<String, AccessibleObject> members = new TreeMap<>();
        for (Field field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                members.put(field.getName(), field);
            }
        }
        List<Method> methods = Arrays.stream(type.getMethods())
                .filter(method -> method.getParameterCount() == 0
                        && method.getReturnType() != void.class
                        && method.getDeclaringClass() != Object.class
                        && !Modifier.isStatic(method.getModifiers()))
                .sorted(Comparator.comparing(method -> !method.isBridge()))
                .toList();
        methods.forEach(method -> members.put(KotlinLanguage.sourceName(method), method));
        for (Method method : methods) {
            String name = KotlinLanguage.sourceName(method);
            int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : name.length();
            if (prefix < name.length() && !Character.isLowerCase(name.charAt(prefix))) {
                members.put(StringUtils.uncapitalize(name.substring(prefix)), method);
            }
        }
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                members.put(component.getName(), component.getAccessor());
            }
        }
        return members;
    }
}
