package io.yeshql.benchmarks.locks;

import com.sun.jdi.Method;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;

/** The methods that take a monitor on any of their paths, and those that acquire one of the JDK's lock objects. */
final class LockingMethods {

    private final Map<String, Set<String>> withMonitorByClass = new HashMap<>();

    boolean contains(Method method) {
        String type = method.declaringType().name();
        if (type.startsWith("java.util.concurrent.locks.") || type.equals("java.util.concurrent.Semaphore")) {
            return method.isPublic()
                    && method.name().matches("lock.*|.*Lock|acquire.*")
                    && !type.endsWith("Synchronizer");
        }
        return withMonitorByClass
                .computeIfAbsent(type, LockingMethods::read)
                .contains(method.name() + method.signature());
    }

    /** A lambda's or a proxy's class has no file, and no monitor. */
    private static Set<String> read(String type) {
        Set<String> found = new HashSet<>();
        try (InputStream file = ClassLoader.getSystemResourceAsStream(type.replace('.', '/') + ".class")) {
            if (file != null) {
                new ClassReader(file).accept(new Monitors(found), ClassReader.SKIP_DEBUG);
            }
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Monitors extends ClassVisitor {

        private final Set<String> found;

        Monitors(Set<String> found) {
            super(SpringAsmInfo.ASM_VERSION);
            this.found = found;
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
            if ((access & Opcodes.ACC_SYNCHRONIZED) != 0) {
                found.add(name + descriptor);
            }
            return new MethodVisitor(api) {
                @Override
                public void visitInsn(int opcode) {
                    if (opcode == Opcodes.MONITORENTER) {
                        found.add(name + descriptor);
                    }
                }
            };
        }
    }
}
