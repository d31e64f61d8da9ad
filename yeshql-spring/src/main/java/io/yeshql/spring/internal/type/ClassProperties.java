package io.yeshql.spring.internal.type;

import io.yeshql.internal.definition.Names;
import io.yeshql.spring.internal.type.PropertyWriter.Style;
import io.yeshql.spring.internal.value.ValueException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** The state of a class, and what can write it once an object exists. */
final class ClassProperties {
    private final Class<?> type;
    private final List<Field> fields;
    private final List<PropertyWriter> writers = new ArrayList<>();

    ClassProperties(Class<?> type) {
        this.type = type;
        this.fields = fieldsOf(type);
        List<Method> methods = Arrays.stream(type.getMethods())
                .filter(method -> method.getParameterCount() == 1 && !Modifier.isStatic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString))
                .toList();
        Map<String, Method> setters = new TreeMap<>();
        for (Method method : methods) {
            after("set", method).ifPresent(name -> setters.merge(name, method, ClassProperties::betterSetter));
        }
        setters.forEach((name, setter) -> writers.add(new PropertyWriter(name, Style.SETTER, setter)));

        List<PropertyWriter> others = new ArrayList<>();
        methods.stream()
                .filter(method -> (returnsOwner(method) || method.getReturnType() == void.class)
                        && takesProperty(method, method.getName()))
                .forEach(method -> others.add(new PropertyWriter(method.getName(), Style.FLUENT, method)));
        // The nearest of two public fields with one name hides the other.
        for (int i = fields.size() - 1; i >= 0; i--) {
            Field field = fields.get(i);
            if (Modifier.isPublic(field.getModifiers()) && !Modifier.isFinal(field.getModifiers())) {
                others.add(new PropertyWriter(field.getName(), Style.FIELD, field));
            }
        }
        for (Method method : methods) {
            after("with", method)
                    .filter(name -> returnsOwner(method) && takesProperty(method, name))
                    .ifPresent(name -> others.add(new PropertyWriter(name, Style.WITHER, method)));
        }
        Set<String> taken =
                new HashSet<>(setters.keySet().stream().map(Names::key).toList());
        others.stream().filter(each -> taken.add(Names.key(each.name()))).forEach(writers::add);
        writers.sort(Comparator.comparing(PropertyWriter::style));
    }

    /** A superclass's first, each in the order of its source. */
    List<Field> fields() {
        return fields;
    }

    /** One for each property, in the order in which they are called. */
    List<PropertyWriter> writers() {
        return writers;
    }

    Optional<Field> field(String name) {
        return fields.stream()
                .filter(field -> Names.key(field.getName()).equals(Names.key(name)))
                .reduce((hidden, nearer) -> nearer);
    }

    private static List<Field> fieldsOf(Class<?> type) {
        if (type.getName().startsWith("java.")) {
            return new ArrayList<>();
        }
        List<Field> fields = fieldsOf(type.getSuperclass());
        for (Field field : declaredFields(type)) {
            if (!field.isSynthetic() && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** A private field may be of a library that is absent, which need not keep the class from being filled. */
    private static Field[] declaredFields(Class<?> type) {
        try {
            return type.getDeclaredFields();
        } catch (NoClassDefFoundError absent) {
            return new Field[0];
        }
    }

    private static Optional<String> after(String verb, Method method) {
        String name = KotlinLanguage.sourceName(method);
        int end = verb.length();
        return name.length() > end && name.startsWith(verb) && !Character.isLowerCase(name.charAt(end))
                ? Optional.of(StringUtils.uncapitalize(name.substring(end)))
                : Optional.empty();
    }

    private boolean returnsOwner(Method method) {
        return method.getReturnType().isAssignableFrom(type);
    }

    /** Any method can have one parameter, so only one that takes what a field of that name holds is a setter. */
    private boolean takesProperty(Method method, String name) {
        Class<?> value = ClassUtils.resolvePrimitiveIfNecessary(method.getParameterTypes()[0]);
        return field(name)
                .map(field -> ClassUtils.resolvePrimitiveIfNecessary(field.getType()))
                .filter(held -> held.isAssignableFrom(value) || value.isAssignableFrom(held))
                .isPresent();
    }

    /** Of overloaded setters, the one that takes what the getter returns. */
    private static Method betterSetter(Method one, Method other) {
        if (one.isBridge() != other.isBridge()) {
            return one.isBridge() ? other : one;
        }
        Method getter = BeanUtils.findMethod(
                one.getDeclaringClass(), "g" + one.getName().substring(1));
        if (getter == null) {
            throw new ValueException(one.getDeclaringClass().getSimpleName() + " has several methods " + one.getName()
                    + " and no getter that tells which one to call");
        }
        return getter.getReturnType() == one.getParameterTypes()[0] ? one : other;
    }
}
