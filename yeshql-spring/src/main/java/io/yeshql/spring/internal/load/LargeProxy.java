package io.yeshql.spring.internal.load;

import io.yeshql.internal.text.Diagnostics;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A proxy for an interface that is too large for the JDK's. It is handed its methods, and so needs no initializer. */
final class LargeProxy {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final String OBJECT = "java/lang/Object";
    private static final String HANDLER = Type.getDescriptor(InvocationHandler.class);
    private static final String METHODS = Type.getDescriptor(Method[].class);
    private static final String INVOKE =
            "(Ljava/lang/Object;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String name;

    private LargeProxy(Class<?> type) {
        name = Type.getInternalName(type) + "$Yeshql" + COUNT.incrementAndGet();
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, name, null, OBJECT, new String[] {
            Type.getInternalName(type)
        });
    }

    static Object create(QuerySource source, InvocationHandler handler) {
        Class<?> type = source.beanType();
        Method[] methods = methodsOf(type);
        try {
            return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
                    .defineClass(new LargeProxy(type).write(methods))
                    .getConstructor(InvocationHandler.class, Method[].class)
                    .newInstance(handler, methods);
        } catch (ReflectiveOperationException | IndexOutOfBoundsException e) {
            Diagnostics diagnostics = new Diagnostics();
            diagnostics.error(
                    source.at(),
                    type.getSimpleName() + " has " + type.getMethods().length
                            + " methods, which cannot be implemented in one" + " class (" + e.getMessage()
                            + "); divide its queries among several files");
            diagnostics.throwIfErrors();
            throw new IllegalStateException(e);
        }
    }

    /** Two parents may declare the same one. Default methods, equals and hashCode are inherited. */
    private static Method[] methodsOf(Class<?> type) {
        Map<String, Method> methods = new LinkedHashMap<>();
        methods.put("toString()Ljava/lang/String;", ClassUtils.getMethod(Object.class, "toString"));
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && !ReflectionUtils.isObjectMethod(method)) {
                methods.putIfAbsent(method.getName() + Type.getMethodDescriptor(method), method);
            }
        }
        return methods.values().toArray(Method[]::new);
    }

    private byte[] write(Method[] methods) {
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "handler", HANDLER, null, null);
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "methods", METHODS, null, null);
        MethodVisitor code =
                writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "(" + HANDLER + METHODS + ")V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitFieldInsn(Opcodes.PUTFIELD, name, "handler", HANDLER);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 2);
        code.visitFieldInsn(Opcodes.PUTFIELD, name, "methods", METHODS);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        for (int i = 0; i < methods.length; i++) {
            write(methods[i], i);
        }
        return writer.toByteArray();
    }

    private void write(Method method, int index) {
        MethodVisitor code =
                writer.visitMethod(Opcodes.ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, "handler", HANDLER);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, "methods", METHODS);
        // Read as unsigned, which takes no room in the constant pool.
        code.visitIntInsn(Opcodes.SIPUSH, (short) index);
        code.visitInsn(Opcodes.I2C);
        code.visitInsn(Opcodes.AALOAD);
        pushArguments(code, method.getParameterTypes());
        code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE, Type.getInternalName(InvocationHandler.class), "invoke", INVOKE, true);
        Class<?> returned = method.getReturnType();
        if (returned != void.class) {
            String boxed = Type.getInternalName(ClassUtils.resolvePrimitiveIfNecessary(returned));
            code.visitTypeInsn(Opcodes.CHECKCAST, boxed);
            if (returned.isPrimitive()) {
                code.visitMethodInsn(
                        Opcodes.INVOKEVIRTUAL,
                        boxed,
                        returned.getName() + "Value",
                        "()" + Type.getDescriptor(returned),
                        false);
            }
        }
        code.visitInsn(Type.getType(returned).getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
    }

    private static void pushArguments(MethodVisitor code, Class<?>[] parameters) {
        code.visitIntInsn(Opcodes.SIPUSH, parameters.length);
        code.visitTypeInsn(Opcodes.ANEWARRAY, OBJECT);
        int slot = 1;
        for (int i = 0; i < parameters.length; i++) {
            Type type = Type.getType(parameters[i]);
            code.visitInsn(Opcodes.DUP);
            code.visitIntInsn(Opcodes.SIPUSH, i);
            code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
            if (parameters[i].isPrimitive()) {
                Type boxed = Type.getType(ClassUtils.resolvePrimitiveIfNecessary(parameters[i]));
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        boxed.getInternalName(),
                        "valueOf",
                        Type.getMethodDescriptor(boxed, type),
                        false);
            }
            code.visitInsn(Opcodes.AASTORE);
            slot += type.getSize();
        }
    }
}
