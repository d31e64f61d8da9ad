package io.yeshql.build.internal.bytecode;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.build.internal.archive.ReleaseFiles;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.GeneratedQueries;
import io.yeshql.internal.signature.JavaClass;
import io.yeshql.internal.signature.JavaClass.Property;
import io.yeshql.internal.signature.JavaClasses;
import io.yeshql.internal.signature.JavaInterface;
import io.yeshql.internal.signature.JavaMethod;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.ParameterNames;
import io.yeshql.internal.signature.RecordedNames;
import io.yeshql.internal.signature.StoredAs;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes of a release, for the checks that the compiler and start-up make with their own views of them. */
public final class ReleasedClasses implements JavaClasses {

    private static final String ANNOTATION = org.objectweb.asm.Type.getInternalName(QueryFile.class);

    private final ReleaseFiles release;
    private final ClassFiles files;
    private final List<ClassNode> users;
    private final Set<String> coded;

    public ReleasedClasses(ReleaseFiles release) {
        this.release = release;
        this.files = new ClassFiles(release);
        this.users = files.mentioning(List.of(ANNOTATION, CodedTypes.CODEC));
        this.coded = CodedTypes.in(users, files);
    }

    public List<QueryInterface> interfaces() {
        return users.stream()
                .filter(type -> (type.access & Opcodes.ACC_INTERFACE) != 0)
                .flatMap(type -> Marks.find(type.visibleAnnotations, QueryFile.class).stream()
                        .map(mark -> new QueryInterface(
                                interfaceOf(type),
                                Marks.text(mark, "value"),
                                Marks.text(mark, "template"),
                                archiveOf(type))))
                .toList();
    }

    private String archiveOf(ClassNode type) {
        String path = type.name + ".class";
        return release.find(path)
                .map(file -> file.place().substring(0, file.place().length() - path.length()))
                .orElse("");
    }

    public boolean hasCodec(String className) {
        return coded.contains(ClassFiles.canonical(className));
    }

    public boolean isKotlin(JavaType type) {
        return files.find(type.name()).filter(Marks::isKotlin).isPresent();
    }

    /** Those of an instance, the inherited ones too. */
    public List<Property> fieldsOf(JavaType type) {
        return use(type).map(use -> fields(use, 0).toList()).orElse(List.of());
    }

    @Override
    public Optional<JavaClass> find(JavaType type) {
        return use(type).map(ReleasedClasses::describe);
    }

    private Optional<ClassUse> use(JavaType type) {
        return files.find(type.name()).map(node -> new ClassUse(node, type.arguments(), files));
    }

    private static JavaClass describe(ClassUse use) {
        List<Property> components = Marks.of(use.node.recordComponents)
                .map(each -> new Property(each.name, use.typeOf(each)))
                .toList();
        List<Type.Constant> constants = use.node.fields.stream()
                .filter(field -> (field.access & Opcodes.ACC_ENUM) != 0)
                .map(field -> new Type.Constant(
                        field.name,
                        Marks.find(field.visibleAnnotations, StoredAs.class)
                                .map(stored -> Marks.text(stored, "value"))
                                .orElse(field.name)))
                .toList();
        JavaClass.Kind kind = "java/lang/Record".equals(use.node.superName)
                ? JavaClass.Kind.RECORD
                : (use.node.access & Opcodes.ACC_ENUM) != 0 ? JavaClass.Kind.ENUM : JavaClass.Kind.OTHER;
        return new JavaClass(
                kind,
                components,
                () -> Stream.concat(getters(use), fields(use, Opcodes.ACC_PUBLIC))
                        .toList(),
                constants);
    }

    private static Stream<Property> getters(ClassUse use) {
        return use.withSupertypes().stream()
                .flatMap(owner -> owner.node.methods.stream()
                        .filter(method ->
                                isMember(method.access) && method.desc.startsWith("()") && !method.desc.endsWith(")V"))
                        .map(method -> new Property(sourceName(owner, method), owner.resultOf(method))));
    }

    private static Stream<Property> fields(ClassUse use, int access) {
        return use.withSupertypes().stream()
                .flatMap(owner -> owner.node.fields.stream()
                        .filter(field -> isMember(field.access) && (field.access & access) == access)
                        .map(field -> new Property(field.name, owner.typeOf(field))));
    }

    private static boolean isMember(int access) {
        return (access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == 0;
    }

    /** Kotlin appends a hash to the name of a method that takes a value class. */
    private static String sourceName(ClassUse owner, MethodNode method) {
        return Marks.isKotlin(owner.node) ? method.name.split("-", -1)[0] : method.name;
    }

    private JavaInterface interfaceOf(ClassNode type) {
        ClassUse use = new ClassUse(type, List.of(), files);
        List<JavaMethod> methods = new ArrayList<>();
        Set<String> overridden = new HashSet<>();
        for (ClassUse owner : use.withSupertypes()) {
            for (MethodNode method : owner.node.methods) {
                if (overridden.add(method.name + method.desc.substring(0, method.desc.indexOf(')')))
                        && (method.access & Opcodes.ACC_ABSTRACT) != 0) {
                    methods.add(describe(owner, method));
                }
            }
        }
        String recorded = release.find(RecordedNames.resource(use.name()))
                .map(file -> new String(file.bytes(), StandardCharsets.UTF_8))
                .orElse("");
        return new JavaInterface(
                use.name(),
                Marks.find(type.visibleAnnotations, GeneratedQueries.class).isPresent(),
                RecordedNames.restore(recorded, methods));
    }

    private static JavaMethod describe(ClassUse owner, MethodNode method) {
        List<String> names = Marks.find(method.visibleAnnotations, ParameterNames.class)
                .map(stated -> Marks.texts(stated, "value"))
                .orElseGet(() -> Marks.of(method.parameters)
                        .map(parameter -> parameter.name)
                        .filter(Objects::nonNull)
                        .toList());
        JavaType result = owner.resultOf(method);
        boolean optional = Marks.isKotlin(owner.node)
                && result.nullness() == JavaType.Nullness.NULLABLE
                && !result.is(Optional.class);
        return new JavaMethod(
                sourceName(owner, method),
                new JavaType(result.name(), result.arguments(), result.nullness(), result.json(), optional),
                owner.parametersOf(method),
                names,
                Marks.find(method.visibleAnnotations, InlineQuery.class)
                        .map(inline -> Marks.text(inline, "value"))
                        .orElse(null),
                owner.name(),
                method);
    }
}
