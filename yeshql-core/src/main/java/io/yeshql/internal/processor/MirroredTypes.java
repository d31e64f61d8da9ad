package io.yeshql.internal.processor;

import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.JavaType.Nullness;
import io.yeshql.internal.signature.NullnessAnnotations;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Turns the compiler's type mirrors into {@link JavaType}s, as reflection will see them. */
final class MirroredTypes {

    private final SourceTypes sources;

    MirroredTypes(SourceTypes sources) {
        this.sources = sources;
    }

    JavaType of(TypeMirror type, Element declaration, Map<Element, JavaType> bindings) {
        JavaType found = of(type, nullnessAround(declaration), bindings);
        return isPrimitive(type)
                ? found
                : found.with(NullnessAnnotations.of(annotationsOf(declaration), found.nullness()));
    }

    /** What the type variables of a class and of its supertypes stand for, given the class's arguments. */
    Map<Element, JavaType> bindings(TypeElement type, List<JavaType> arguments) {
        Map<Element, JavaType> bindings = new HashMap<>();
        for (int i = 0; i < arguments.size() && i < type.getTypeParameters().size(); i++) {
            bindings.put(type.getTypeParameters().get(i), arguments.get(i));
        }
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                .forEach(parent -> bindings.putAll(bindings(
                        classOf(parent),
                        of(parent, nullnessAround(type), bindings).arguments())));
        return bindings;
    }

    private JavaType of(TypeMirror type, Nullness unannotated, Map<Element, JavaType> bindings) {
        if (isPrimitive(type)) {
            return new JavaType(type.getKind().name().toLowerCase(Locale.ROOT), List.of(), Nullness.NON_NULL);
        }
        Nullness nullness = NullnessAnnotations.of(annotationsOf(type), unannotated);
        return switch (type.getKind()) {
            case WILDCARD -> {
                TypeMirror bound = ((WildcardType) type).getExtendsBound();
                yield bound == null ? JavaType.UNKNOWN : of(bound, unannotated, bindings);
            }
            case TYPEVAR -> {
                JavaType bound = bindings.getOrDefault(((TypeVariable) type).asElement(), JavaType.UNKNOWN);
                yield bound.with(NullnessAnnotations.of(annotationsOf(type), bound.nullness()));
            }
            case ARRAY ->
                new JavaType(
                        JavaType.ARRAY,
                        List.of(of(((ArrayType) type).getComponentType(), unannotated, bindings)),
                        nullness);
            case DECLARED, ERROR ->
                new JavaType(
                        Mirrored.nameOf(classOf(type)),
                        ((DeclaredType) type)
                                .getTypeArguments().stream()
                                        .map(argument -> of(argument, unannotated, bindings))
                                        .toList(),
                        nullness);
            default -> JavaType.UNKNOWN;
        };
    }

    private static boolean isPrimitive(TypeMirror type) {
        return type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID;
    }

    private static TypeElement classOf(TypeMirror type) {
        return (TypeElement) ((DeclaredType) type).asElement();
    }

    private Nullness nullnessAround(Element declaration) {
        List<List<String>> scopes = new ArrayList<>();
        for (Element scope = declaration; scope != null; scope = scope.getEnclosingElement()) {
            // Before JDK 22 the compiler reads no type annotations from class files: @Nullable may be there unseen.
            if (scope instanceof TypeElement type && !sources.contains(type)) {
                return Nullness.UNSPECIFIED;
            }
            scopes.add(annotationsOf(scope));
        }
        return NullnessAnnotations.inScopes(scopes);
    }

    /** Only those that start-up will see too. */
    private static List<String> annotationsOf(AnnotatedConstruct annotated) {
        return annotated.getAnnotationMirrors().stream()
                .map(mirror -> mirror.getAnnotationType().asElement())
                .filter(annotation -> {
                    Retention retention = annotation.getAnnotation(Retention.class);
                    return retention != null && retention.value() == RetentionPolicy.RUNTIME;
                })
                .map(annotation -> annotation.getSimpleName().toString())
                .toList();
    }
}
