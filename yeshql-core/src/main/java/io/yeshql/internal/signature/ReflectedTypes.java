package io.yeshql.internal.signature;

import io.yeshql.internal.signature.JavaType.Nullness;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Member;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns reflection's annotated types into {@link JavaType}s. */
final class ReflectedTypes {

    private final Function<Class<?>, String> naming;
    private final SourceLanguage language;

    /** Start-up asks about a class for each of its members, in a JVM that has compiled nothing yet. */
    private final Map<AnnotatedElement, Nullness> nullnessInClasses = new ConcurrentHashMap<>();

    private final Map<Class<?>, Map<Type, JavaType>> plainBindings = new ConcurrentHashMap<>();

    ReflectedTypes(Function<Class<?>, String> naming, SourceLanguage language) {
        this.language = language;
        this.naming = naming;
    }

    JavaType of(AnnotatedType type, AnnotatedElement declaration, Map<Type, JavaType> bindings) {
        return language.typeOf(declaration, compiled(type, declaration, bindings), naming);
    }

    private JavaType compiled(AnnotatedType type, AnnotatedElement declaration, Map<Type, JavaType> bindings) {
        JavaType found = of(type, nullnessAround(declaration), bindings);
        if (type.getType() instanceof Class<?> plain && plain.isPrimitive()) {
            return found;
        }
        // An annotation that cannot stand on a record component goes to its accessor.
        AnnotatedElement annotated = declaration instanceof RecordComponent part ? part.getAccessor() : declaration;
        return found.with(NullnessAnnotations.of(annotationsOf(annotated), found.nullness()));
    }

    /** What the type variables of a class and of its supertypes stand for in one use of it. */
    Map<Type, JavaType> bindings(Class<?> type, JavaType use) {
        Map<Type, JavaType> bindings = use.arguments().isEmpty() ? plainBindings.get(type) : null;
        if (bindings == null) {
            bindings = Map.copyOf(findBindings(type, use));
            if (use.arguments().isEmpty()) {
                plainBindings.put(type, bindings);
            }
        }
        return bindings;
    }

    private Map<Type, JavaType> findBindings(Class<?> type, JavaType use) {
        Map<Type, JavaType> bindings = new HashMap<>();
        for (int i = 0; i < use.arguments().size() && i < type.getTypeParameters().length; i++) {
            bindings.put(type.getTypeParameters()[i], use.arguments().get(i));
        }
        Stream.concat(Stream.ofNullable(type.getAnnotatedSuperclass()), Arrays.stream(type.getAnnotatedInterfaces()))
                .forEach(parent -> bindings.putAll(bindings(
                        rawOf(parent),
                        language.supertypeOf(type, of(parent, nullnessAround(type), bindings), naming))));
        return bindings;
    }

    private JavaType of(AnnotatedType type, Nullness unannotated, Map<Type, JavaType> bindings) {
        if (type instanceof AnnotatedWildcardType wildcard) {
            AnnotatedType[] bounds = wildcard.getAnnotatedUpperBounds();
            return bounds.length == 0 || bounds[0].getType() == Object.class
                    ? JavaType.UNKNOWN
                    : of(bounds[0], unannotated, bindings);
        }
        if (type.getType() instanceof TypeVariable<?> variable) {
            JavaType bound = bindings.getOrDefault(variable, JavaType.UNKNOWN);
            return bound.with(NullnessAnnotations.of(annotationsOf(type), bound.nullness()));
        }
        List<String> annotations = annotationsOf(type);
        Nullness nullness = NullnessAnnotations.of(annotations, unannotated);
        boolean json = !annotations.isEmpty() && type.isAnnotationPresent(StoredAsJson.class);
        if (type instanceof AnnotatedArrayType array) {
            JavaType element = of(array.getAnnotatedGenericComponentType(), unannotated, bindings);
            return new JavaType(JavaType.ARRAY, List.of(element), nullness, json);
        }
        List<JavaType> arguments = type instanceof AnnotatedParameterizedType generic
                ? Arrays.stream(generic.getAnnotatedActualTypeArguments())
                        .map(argument -> of(argument, unannotated, bindings))
                        .toList()
                : List.of();
        Class<?> raw = rawOf(type);
        return new JavaType(naming.apply(raw), arguments, raw.isPrimitive() ? Nullness.NON_NULL : nullness, json);
    }

    private static Class<?> rawOf(AnnotatedType type) {
        return (Class<?>) (type.getType() instanceof ParameterizedType generic ? generic.getRawType() : type.getType());
    }

    private Nullness nullnessAround(AnnotatedElement declaration) {
        Nullness nullness = declaration instanceof Class<?> ? nullnessInClasses.get(declaration) : null;
        if (nullness != null) {
            return nullness;
        }
        List<List<String>> scopes = new ArrayList<>();
        scopes.add(annotationsOf(declaration));
        AnnotatedElement outer = enclosing(declaration);
        if (outer == null && declaration instanceof Class<?> type) {
            scopes.add(annotationsOf(type.getPackage()));
            scopes.add(annotationsOf(type.getModule()));
        }
        nullness = NullnessAnnotations.inScopes(scopes, outer == null ? Nullness.UNSPECIFIED : nullnessAround(outer));
        if (declaration instanceof Class<?> type) {
            nullnessInClasses.put(type, nullness);
        }
        return nullness;
    }

    private static @Nullable AnnotatedElement enclosing(AnnotatedElement element) {
        if (element instanceof Parameter parameter) {
            return parameter.getDeclaringExecutable();
        }
        if (element instanceof RecordComponent component) {
            return component.getDeclaringRecord();
        }
        if (element instanceof Member member) {
            return member.getDeclaringClass();
        }
        return element instanceof Class<?> type ? type.getEnclosingClass() : null;
    }

    private static List<String> annotationsOf(@Nullable AnnotatedElement element) {
        Annotation[] annotations = element == null ? new Annotation[0] : element.getAnnotations();
        List<String> names = new ArrayList<>(annotations.length);
        for (Annotation annotation : annotations) {
            names.add(annotation.annotationType().getSimpleName());
        }
        return names;
    }
}
