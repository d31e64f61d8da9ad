package io.yeshql.build.internal.bytecode;

import io.yeshql.internal.signature.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A type as a signature or a descriptor spells it. It fills itself in as ASM reads that. */
final class Generic extends SignatureVisitor {

    /** The internal name of a class, a primitive, {@link JavaType#ARRAY}, or the name of a variable. */
    String name = "java/lang/Object";

    boolean variable;

    /** Whether it is the bound in {@code ? extends T}. */
    boolean bound;

    final List<Generic> arguments = new ArrayList<>();

    Generic() {
        super(Opcodes.ASM9);
    }

    static Generic of(@Nullable String signature, String descriptor) {
        Generic type = new Generic();
        new SignatureReader(signature == null ? descriptor : signature).acceptType(type);
        return type;
    }

    @Override
    public void visitBaseType(char descriptor) {
        name = org.objectweb.asm.Type.getType(String.valueOf(descriptor)).getClassName();
    }

    @Override
    public void visitTypeVariable(String variableName) {
        name = variableName;
        variable = true;
    }

    @Override
    public SignatureVisitor visitArrayType() {
        name = JavaType.ARRAY;
        return added(arguments);
    }

    @Override
    public void visitClassType(String className) {
        name = className;
    }

    @Override
    public void visitInnerClassType(String inner) {
        name += "$" + inner;
        arguments.clear();
    }

    @Override
    public void visitTypeArgument() {
        added(arguments);
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
        Generic argument = added(arguments);
        argument.bound = wildcard == EXTENDS;
        return wildcard == SUPER ? new Generic() : argument;
    }

    private static Generic added(List<Generic> list) {
        Generic type = new Generic();
        list.add(type);
        return type;
    }

    /** The types in the signature of a class or a method. */
    static final class Declaration extends SignatureVisitor {

        final List<String> variables = new ArrayList<>();

        /** The superclass, then the interfaces. */
        final List<Generic> supertypes = new ArrayList<>();

        final List<Generic> parameters = new ArrayList<>();
        final Generic result = new Generic();

        private Declaration(String signature) {
            super(Opcodes.ASM9);
            new SignatureReader(signature).accept(this);
        }

        static Declaration of(MethodNode method) {
            return new Declaration(method.signature == null ? method.desc : method.signature);
        }

        static Declaration of(ClassNode type) {
            return new Declaration(
                    type.signature != null
                            ? type.signature
                            : Stream.concat(
                                            Stream.of(Objects.requireNonNullElse(type.superName, "java/lang/Object")),
                                            type.interfaces.stream())
                                    .map(name -> "L" + name + ";")
                                    .collect(Collectors.joining()));
        }

        @Override
        public void visitFormalTypeParameter(String variableName) {
            variables.add(variableName);
        }

        @Override
        public SignatureVisitor visitSuperclass() {
            return added(supertypes);
        }

        @Override
        public SignatureVisitor visitInterface() {
            return added(supertypes);
        }

        @Override
        public SignatureVisitor visitParameterType() {
            return added(parameters);
        }

        @Override
        public SignatureVisitor visitReturnType() {
            return result;
        }
    }
}
