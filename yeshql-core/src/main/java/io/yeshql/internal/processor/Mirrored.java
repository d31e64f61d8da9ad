package io.yeshql.internal.processor;

import io.yeshql.InlineQuery;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.GeneratedQueries;
import io.yeshql.internal.signature.JavaClass;
import io.yeshql.internal.signature.JavaClass.Kind;
import io.yeshql.internal.signature.JavaClass.Property;
import io.yeshql.internal.signature.JavaClasses;
import io.yeshql.internal.signature.JavaInterface;
import io.yeshql.internal.signature.JavaMethod;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.ParameterNames;
import io.yeshql.internal.signature.StoredAs;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The application's classes as the compiler knows them: the twin of {@link Reflected}. */
final class Mirrored implements JavaClasses {

    private final Elements elements;
    private final SourceTypes sources;
    private final MirroredTypes types;

    Mirrored(Elements elements, SourceTypes sources) {
        this.elements = elements;
        this.sources = sources;
        this.types = new MirroredTypes(sources);
    }

    static String nameOf(TypeElement type) {
        return type.getQualifiedName().toString();
    }

    /** A type that is known to exist. */
    TypeElement type(String name) {
        return Objects.requireNonNull(elements.getTypeElement(name), name);
    }

    JavaInterface interfaceOf(TypeElement type) {
        Map<Element, JavaType> bindings = types.bindings(type, List.of());
        List<ExecutableElement> all = ElementFilter.methodsIn(elements.getAllMembers(type));
        List<JavaMethod> methods =
                all.stream().collect(Collectors.groupingBy(ExecutableElement::getSimpleName)).values().stream()
                        .flatMap(this::stillAbstract)
                        .map(method -> describe(method, bindings))
                        .filter(method -> !method.restatesObject())
                        .toList();
        return new JavaInterface(nameOf(type), type.getAnnotation(GeneratedQueries.class) != null, methods);
    }

    private static TypeElement ownerOf(ExecutableElement method) {
        return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
    }

    private Stream<ExecutableElement> stillAbstract(List<ExecutableElement> namesakes) {
        return namesakes.stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .filter(method ->
                        namesakes.stream().noneMatch(other -> elements.overrides(other, method, ownerOf(other))));
    }

    private JavaMethod describe(ExecutableElement method, Map<Element, JavaType> bindings) {
        InlineQuery inline = method.getAnnotation(InlineQuery.class);
        return new JavaMethod(
                method.getSimpleName().toString(),
                types.of(method.getReturnType(), method, bindings),
                method.getParameters().stream()
                        .map(parameter -> types.of(parameter.asType(), parameter, bindings))
                        .toList(),
                parameterNames(method),
                inline == null ? null : inline.value(),
                nameOf(ownerOf(method)),
                method);
    }

    private List<String> parameterNames(ExecutableElement method) {
        ParameterNames stated = method.getAnnotation(ParameterNames.class);
        if (stated != null) {
            return List.of(stated.value());
        }
        List<String> names = method.getParameters().stream()
                .map(parameter -> parameter.getSimpleName().toString())
                .toList();
        // What the compiler calls them when a class file does not say.
        boolean invented =
                !sources.contains(ownerOf(method)) && names.stream().allMatch(name -> name.matches("arg[0-9]+"));
        return invented ? List.of() : names;
    }

    @Override
    public Optional<JavaClass> find(JavaType type) {
        return Optional.ofNullable(elements.getTypeElement(type.name())).map(found -> describe(found, type));
    }

    private JavaClass describe(TypeElement type, JavaType use) {
        Map<Element, JavaType> bindings = types.bindings(type, use.arguments());
        // A component's field has its annotations, which its element lacks in some compilers.
        List<Property> components = ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> type.getKind() == ElementKind.RECORD
                        && !field.getModifiers().contains(Modifier.STATIC))
                .map(field -> new Property(field.getSimpleName().toString(), types.of(field.asType(), field, bindings)))
                .toList();
        Supplier<Stream<Property>> fields = () -> ElementFilter.fieldsIn(elements.getAllMembers(type)).stream()
                .filter(each -> each.getModifiers().contains(Modifier.PUBLIC)
                        && !each.getModifiers().contains(Modifier.STATIC))
                .map(each -> new Property(each.getSimpleName().toString(), types.of(each.asType(), each, bindings)));
        Supplier<Stream<Property>> methods = () -> ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
                .filter(each ->
                        each.getParameters().isEmpty() && each.getReturnType().getKind() != TypeKind.VOID)
                .filter(each -> !each.getModifiers().contains(Modifier.STATIC))
                .filter(each -> !nameOf(ownerOf(each)).equals(Object.class.getName()))
                .map(each ->
                        new Property(each.getSimpleName().toString(), types.of(each.getReturnType(), each, bindings)));
        Supplier<List<Property>> accessors =
                () -> Stream.concat(methods.get(), fields.get()).toList();
        List<Type.Constant> constants = type.getEnclosedElements().stream()
                .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT)
                .map(Mirrored::constant)
                .toList();
        Kind kind = switch (type.getKind()) {
            case RECORD -> Kind.RECORD;
            case ENUM -> Kind.ENUM;
            default -> Kind.OTHER;
        };
        return new JavaClass(kind, components, accessors, constants);
    }

    private static Type.Constant constant(Element element) {
        String name = element.getSimpleName().toString();
        StoredAs stored = element.getAnnotation(StoredAs.class);
        return new Type.Constant(name, stored == null ? name : stored.value());
    }
}
