package io.yeshql.build.internal.bytecode;

import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.JavaType.Nullness;
import io.yeshql.internal.signature.NullnessAnnotations;
import io.yeshql.internal.signature.StoredAsJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.TypeReference;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;
import org.objectweb.asm.tree.TypeAnnotationNode;

/** One use of a class, in which its variables are bound. It gives the types of the members, as reflection would. */
final class ClassUse {

    final ClassNode node;
    private final ClassFiles files;
    private final Generic.Declaration declaration;
    private final Map<String, JavaType> bindings = new HashMap<>();
    private final List<List<String>> scopes = new ArrayList<>();

    ClassUse(ClassNode node, List<JavaType> arguments, ClassFiles files) {
        this.node = node;
        this.files = files;
        this.declaration = Generic.Declaration.of(node);
        for (int i = 0; i < Math.min(arguments.size(), declaration.variables.size()); i++) {
            bindings.put(declaration.variables.get(i), arguments.get(i));
        }
        int start = node.name.lastIndexOf('/') + 1;
        for (int end = node.name.length(); end > start; end = node.name.lastIndexOf('$', end - 1)) {
            addScope(node.name.substring(0, end));
        }
        addScope(node.name.substring(0, start) + "package-info");
    }

    private void addScope(String name) {
        files.find(name).ifPresent(scope -> scopes.add(Marks.simpleNames(Marks.of(scope.visibleAnnotations))));
    }

    String name() {
        return ClassFiles.canonical(node.name);
    }

    /** It, and then those of its supertypes that the release holds. */
    List<ClassUse> withSupertypes() {
        List<ClassUse> all = new ArrayList<>(List.of(this));
        Set<String> seen = new HashSet<>(Set.of(node.name));
        for (int i = 0; i < all.size(); i++) {
            ClassUse child = all.get(i);
            for (int position = 0; position < child.declaration.supertypes.size(); position++) {
                Generic parent = child.declaration.supertypes.get(position);
                int target = TypeReference.newSuperTypeReference(position - 1).getValue();
                JavaType used = child.typeOf(parent, at(child.node.visibleTypeAnnotations, target), List.of());
                files.find(parent.name)
                        .filter(found -> seen.add(found.name))
                        .ifPresent(found -> all.add(new ClassUse(found, used.arguments(), files)));
            }
        }
        return all;
    }

    JavaType resultOf(MethodNode method) {
        int target = TypeReference.newTypeReference(TypeReference.METHOD_RETURN).getValue();
        return declared(
                typeOf(
                        Generic.Declaration.of(method).result,
                        at(method.visibleTypeAnnotations, target),
                        Marks.simpleNames(Marks.of(method.visibleAnnotations))),
                method.visibleAnnotations,
                method.invisibleAnnotations);
    }

    List<JavaType> parametersOf(MethodNode method) {
        List<JavaType> types = new ArrayList<>();
        for (Generic parameter : Generic.Declaration.of(method).parameters) {
            int index = types.size();
            int target = TypeReference.newFormalParameterReference(index).getValue();
            types.add(declared(
                    typeOf(
                            parameter,
                            at(method.visibleTypeAnnotations, target),
                            Marks.simpleNames(Marks.of(method.visibleAnnotations))),
                    method.visibleParameterAnnotations == null ? null : method.visibleParameterAnnotations[index],
                    method.invisibleParameterAnnotations == null ? null : method.invisibleParameterAnnotations[index]));
        }
        return types;
    }

    JavaType typeOf(FieldNode field) {
        return declared(
                typeOf(
                        Generic.of(field.signature, field.desc),
                        Marks.of(field.visibleTypeAnnotations).toList(),
                        List.of()),
                field.visibleAnnotations,
                field.invisibleAnnotations);
    }

    /** An annotation that cannot stand on a record component goes to its accessor. */
    JavaType typeOf(RecordComponentNode component) {
        JavaType type = typeOf(
                Generic.of(component.signature, component.descriptor),
                Marks.of(component.visibleTypeAnnotations).toList(),
                List.of());
        return node.methods.stream()
                .filter(method -> method.name.equals(component.name) && method.desc.startsWith("()"))
                .findFirst()
                .map(accessor -> declared(type, accessor.visibleAnnotations, accessor.invisibleAnnotations))
                .orElse(type);
    }

    /** Kotlin's compiler says what may be null in annotations that are not kept for reflection. */
    private JavaType declared(
            JavaType type, @Nullable List<AnnotationNode> visible, @Nullable List<AnnotationNode> invisible) {
        List<String> names =
                Marks.simpleNames(Stream.concat(Marks.of(visible), Marks.of(Marks.isKotlin(node) ? invisible : null)));
        return isPrimitive(type.name()) ? type : type.with(NullnessAnnotations.of(names, type.nullness()));
    }

    private static List<TypeAnnotationNode> at(@Nullable List<TypeAnnotationNode> annotations, int target) {
        return Marks.of(annotations).filter(each -> each.typeRef == target).toList();
    }

    private JavaType typeOf(Generic type, List<TypeAnnotationNode> annotations, List<String> ofMember) {
        Nullness unannotated = NullnessAnnotations.inScopes(
                Stream.concat(Stream.of(ofMember), scopes.stream()).toList());
        return typeAt("", type, annotations, unannotated);
    }

    /** The path is a {@code TypePath}, without its steps into inner classes. */
    private JavaType typeAt(String path, Generic type, List<TypeAnnotationNode> annotations, Nullness unannotated) {
        List<TypeAnnotationNode> own = annotations.stream()
                .filter(each ->
                        Objects.toString(each.typePath, "").replace(".", "").equals(path))
                .toList();
        List<String> names = Marks.simpleNames(own.stream());
        if (type.variable) {
            JavaType bound = bindings.getOrDefault(type.name, JavaType.UNKNOWN);
            return bound.with(NullnessAnnotations.of(names, bound.nullness()));
        }
        List<JavaType> arguments = new ArrayList<>();
        for (Generic argument : type.arguments) {
            String step = type.name.equals(JavaType.ARRAY) ? "[" : arguments.size() + (argument.bound ? ";*" : ";");
            arguments.add(typeAt(path + step, argument, annotations, unannotated));
        }
        return new JavaType(
                ClassFiles.canonical(type.name),
                List.copyOf(arguments),
                isPrimitive(type.name) ? Nullness.NON_NULL : NullnessAnnotations.of(names, unannotated),
                own.stream().anyMatch(each -> Marks.is(each, StoredAsJson.class)));
    }

    private static boolean isPrimitive(String name) {
        return javax.lang.model.SourceVersion.isKeyword(name);
    }
}
