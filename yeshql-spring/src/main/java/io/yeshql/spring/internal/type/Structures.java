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
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.StringUtils;

/** Finds how to build a class of the application. */
public final class Structures {
    private final Reflected reflected;

    public Structures(Reflected reflected) {
        this.reflected = reflected;
    }

    public Optional<Structure> of(TypeUse use) {
        if (use.isMap()) {
            return Optional.of(map(use));
        }
        Class<?> type = reflected.classOf(use.java());
        if (type.isRecord()) {
            return Optional.of(record(use, type));
        }
        if (Modifier.isAbstract(type.getModifiers())
                || type.isEnum()
                || type.getName().startsWith("java.")
                || (type.isMemberClass() && !Modifier.isStatic(type.getModifiers()))) {
            return Optional.empty();
        }
        return bean(use, type).or(() -> constructed(use, type));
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

    private Optional<Structure> bean(TypeUse use, Class<?> type) {
        Optional<Constructor<?>> empty = Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> constructor.getParameterCount() == 0)
                .findAny();
        Map<String, Method> setters = settersOf(type);
        if (empty.isEmpty() || setters.isEmpty()) {
            return Optional.empty();
        }
        List<Member> members = new ArrayList<>();
        setters.forEach((name, setter) -> {
            Parameter value = setter.getParameters()[0];
            members.add(new Member(
                    name, use.member(name, -1, reflected.typeOf(value.getAnnotatedType(), value, use.java()))));
        });
        List<Method> inOrder = List.copyOf(setters.values());
        return Optional.of(new Structure(type.getSimpleName(), type, members, () -> beanFactory(empty.get(), inOrder)));
    }

    /** Of overloaded setters, the one that takes what the getter returns. */
    private static Map<String, Method> settersOf(Class<?> type) {
        Map<String, Method> setters = new TreeMap<>();
        for (Method method : type.getMethods()) {
            String name = method.getName();
            if (name.length() > 3
                    && name.startsWith("set")
                    && !Character.isLowerCase(name.charAt(3))
                    && method.getParameterCount() == 1
                    && !Modifier.isStatic(method.getModifiers())) {
                setters.merge(StringUtils.uncapitalize(name.substring(3)), method, Structures::betterSetter);
            }
        }
        return setters;
    }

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

    private static MethodHandle beanFactory(Constructor<?> constructor, List<Method> setters) {
        Class<?> type = constructor.getDeclaringClass();
        MethodHandle factory = Handles.of(constructor);
        for (Method setter : setters) {
            Class<?> value = setter.getParameterTypes()[0];
            MethodHandle set = Handles.of(setter).asType(MethodType.methodType(void.class, type, value));
            MethodHandle sameBean = MethodHandles.dropArguments(MethodHandles.identity(type), 1, value);
            factory = MethodHandles.collectArguments(MethodHandles.foldArguments(sameBean, set), 0, factory);
        }
        return factory;
    }

    private Optional<Structure> constructed(TypeUse use, Class<?> type) {
        List<Constructor<?>> candidates = withArguments(type.getConstructors());
        candidates = candidates.isEmpty() ? withArguments(type.getDeclaredConstructors()) : candidates;
        if (candidates.size() != 1) {
            return Optional.empty();
        }
        Constructor<?> constructor = candidates.get(0);
        @Nullable String[] names;
        try {
            names = BeanUtils.getParameterNames(constructor);
        } catch (IllegalStateException e) {
            throw new ValueException(
                    "the constructor of " + type.getSimpleName()
                            + " has no parameter names; compile it with -parameters",
                    e);
        }
        List<Member> members = new ArrayList<>();
        for (Parameter argument : constructor.getParameters()) {
            String name = String.valueOf(names[members.size()]);
            JavaType java = reflected.typeOf(argument.getAnnotatedType(), argument, use.java());
            members.add(new Member(name, use.member(name, members.size(), java)));
        }
        return Optional.of(new Structure(type.getSimpleName(), type, members, () -> Handles.of(constructor)));
    }

    private static List<Constructor<?>> withArguments(Constructor<?>[] constructors) {
        return Arrays.stream(constructors)
                .filter(each -> each.getParameterCount() > 0 && !each.isSynthetic())
                .toList();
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
}
