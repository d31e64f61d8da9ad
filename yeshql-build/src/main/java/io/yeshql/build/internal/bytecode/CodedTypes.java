package io.yeshql.build.internal.bytecode;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the types for which a release has a {@code ColumnCodec}, whose code alone knows what their columns hold. */
final class CodedTypes {

    static final String CODEC = "io/yeshql/spring/ColumnCodec";

    private final Set<String> coded = new HashSet<>();

    /** The interface, and those of its implementations that leave the type to whoever makes one. */
    private final Set<String> open = new HashSet<>(Set.of(CODEC));

    private CodedTypes() {}

    /** By canonical name. The classes to start from include all that mention the interface. */
    static Set<String> in(List<ClassNode> start, ClassFiles files) {
        CodedTypes types = new CodedTypes();
        Set<String> searched = new HashSet<>(types.open);
        List<ClassNode> users = start;
        while (!users.isEmpty()) {
            users.forEach(types::read);
            List<String> further = types.open.stream().filter(searched::add).toList();
            users = further.isEmpty() ? List.of() : files.mentioning(further);
        }
        // That is what a wildcard reads as.
        types.coded.remove(Object.class.getName());
        return types.coded;
    }

    private void read(ClassNode type) {
        boolean codec = false;
        for (Generic parent : Generic.Declaration.of(type).supertypes) {
            if (open.contains(parent.name)) {
                codec = true;
                if (parent.arguments.stream().allMatch(argument -> argument.variable)) {
                    open.add(type.name);
                }
                addArguments(parent);
            }
        }
        for (MethodNode method : type.methods) {
            addArguments(Generic.Declaration.of(method).result);
            if ((codec && method.name.equals("type")) || makesOne(method)) {
                addClassLiterals(method);
            }
        }
    }

    private void addArguments(Generic type) {
        if (open.contains(type.name)) {
            type.arguments.stream()
                    .filter(argument -> !argument.variable)
                    .forEach(argument -> coded.add(ClassFiles.canonical(argument.name)));
        }
    }

    private boolean makesOne(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .anyMatch(each -> each instanceof MethodInsnNode call
                        && open.contains(call.owner)
                        && (call.name.equals("<init>") || call.getOpcode() == Opcodes.INVOKESTATIC));
    }

    private void addClassLiterals(MethodNode method) {
        for (AbstractInsnNode each : method.instructions) {
            if (each instanceof LdcInsnNode constant && constant.cst instanceof org.objectweb.asm.Type literal) {
                coded.add(ClassFiles.canonical(literal.getInternalName()));
            }
        }
    }
}
