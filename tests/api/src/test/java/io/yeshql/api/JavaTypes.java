package io.yeshql.api;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.util.ObjectUtils;

/** The surface of compiled types: what another package can see of them. */
final class JavaTypes {
    private static final Set<String> IMPLIED = Set.of("equals", "hashCode", "toString", "values", "valueOf");

    private final Surface surface;
    private final Class<?> type;
    private final Spelling spelling;
    private final boolean implemented;

    private JavaTypes(Surface surface, Class<?> type, boolean implemented) {
        this.surface = surface;
        this.type = type;
        this.spelling = new Spelling(type.getNestHost());
        this.implemented = implemented;
    }

    /** Users may implement these, so a new abstract method is a break. */
    static Surface ofLibrary(Collection<Class<?>> types) {
        return of(types, true);
    }

    /** YeshQL implements these, so they may gain methods. */
    static Surface ofGenerated(Collection<Class<?>> types) {
        return of(types, false);
    }

    private static Surface of(Collection<Class<?>> types, boolean implemented) {
        Surface surface = new Surface();
        types.stream().filter(JavaTypes::visible).forEach(type -> new JavaTypes(surface, type, implemented).describe());
        return surface;
    }

    private void describe() {
        offer(modifiers(type.getModifiers()) + spelling.variables(type.getTypeParameters()) + kind());
        annotations("type", type);
        annotations("package", type.getPackage());
        if (!type.isRecord() && !type.isEnum() && !type.isAnnotation()) {
            Stream.concat(Stream.ofNullable(type.getAnnotatedSuperclass()), Stream.of(type.getAnnotatedInterfaces()))
                    .map(spelling::type)
                    .filter(parent -> !parent.equals("Object"))
                    .forEach(parent -> offer("is a " + parent));
        }
        members(type.getFields(), type.getDeclaredFields()).forEach(this::field);
        members(type.getMethods(), type.getDeclaredMethods())
                .filter(method -> !implied(method))
                .forEach(this::method);
        members(type.getConstructors(), type.getDeclaredConstructors())
                .filter(made -> !type.isRecord() || made.getParameterCount() != type.getRecordComponents().length)
                .forEach(made -> offer(modifiers(made.getModifiers()) + "new" + parameters(made)));
    }

    private String kind() {
        if (type.isRecord()) {
            return "record("
                    + Spelling.list(
                            type.getRecordComponents(),
                            each -> spelling.type(each.getAnnotatedType()) + " " + each.getName())
                    + ")";
        }
        if (type.isEnum() || type.isAnnotation()) {
            return type.isEnum() ? "enum" : "annotation";
        }
        String open = type.isSealed() ? "sealed " : "";
        return open
                + (type.isInterface()
                        ? "interface"
                        : Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class");
    }

    private void field(Field field) {
        if (field.isEnumConstant()) {
            List<String> constants = Arrays.stream(type.getEnumConstants())
                    .map(each -> ((Enum<?>) each).name())
                    .toList();
            offer(field.getName() + " = " + constants.indexOf(field.getName()));
        } else {
            offer(field.getName() + ": " + modifiers(field.getModifiers()) + spelling.type(field.getAnnotatedType()));
        }
        annotations(field.getName(), field);
    }

    private void method(Method method) {
        String call = method.getName() + parameters(method);
        offer(call + ": " + modifiers(method.getModifiers()) + spelling.variables(method.getTypeParameters())
                + spelling.type(method.getAnnotatedReturnType()));
        annotations(method.getName(), method);
        if (method.getDefaultValue() != null) {
            offer(call + " defaults to '" + ObjectUtils.nullSafeToString(method.getDefaultValue()) + "'");
        } else if (implemented && !type.isSealed() && Modifier.isAbstract(method.getModifiers())) {
            surface.demand(type.getName(), call);
        }
    }

    private String parameters(Executable executable) {
        String thrown = Spelling.list(executable.getAnnotatedExceptionTypes(), spelling::type);
        return "(" + Spelling.list(executable.getAnnotatedParameterTypes(), spelling::type)
                + (executable.isVarArgs() ? "...)" : ")") + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    /** What the line of a record or an enum says already. */
    private boolean implied(Method method) {
        boolean accessor = type.isRecord()
                && method.getParameterCount() == 0
                && Arrays.stream(type.getRecordComponents())
                        .anyMatch(each -> each.getName().equals(method.getName()));
        return accessor || ((type.isRecord() || type.isEnum()) && IMPLIED.contains(method.getName()));
    }

    private void annotations(String name, AnnotatedElement element) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            offer(name + " " + spelling.annotation(annotation));
        }
    }

    private void offer(String line) {
        surface.offer(type.getName(), line);
    }

    private static <T extends Member> Stream<T> members(T[] inherited, T[] declared) {
        return Stream.concat(Arrays.stream(inherited), Arrays.stream(declared))
                .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !member.getDeclaringClass().getName().startsWith("java."));
    }

    private static String modifiers(int modifiers) {
        int shown = modifiers & (Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL);
        return shown == 0 ? "" : Modifier.toString(shown) + " ";
    }

    private static boolean visible(Class<?> type) {
        return visible(type.getModifiers()) && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
    }

    private static boolean visible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
