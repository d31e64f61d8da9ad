package io.yeshql.build.internal.bytecode;

import io.yeshql.build.internal.archive.Packed;
import io.yeshql.build.internal.archive.ReleaseFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** The class files of a release, by canonical name. */
final class ClassFiles {

    private static final String SUFFIX = ".class";

    private final Map<String, Packed> files = new LinkedHashMap<>();
    private final Map<String, ClassNode> parsed = new HashMap<>();

    ClassFiles(ReleaseFiles release) {
        release.roots()
                .forEach(root -> root.forEach((path, file) -> {
                    if (path.endsWith(SUFFIX) && !path.startsWith("META-INF/")) {
                        files.putIfAbsent(canonical(path.substring(0, path.length() - SUFFIX.length())), file);
                    }
                }));
    }

    static String canonical(String internalName) {
        return internalName.replace('/', '.').replace('$', '.');
    }

    Optional<ClassNode> find(String name) {
        return Optional.ofNullable(files.get(canonical(name)))
                .map(file -> parsed.computeIfAbsent(canonical(name), key -> parse(file, file.bytes())));
    }

    /** Parsing every library would take long, and a class that refers to another holds that one's name as it is. */
    List<ClassNode> mentioning(Collection<String> internalNames) {
        List<String> wanted = internalNames.stream()
                .map(name -> new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1))
                .toList();
        List<ClassNode> found = new ArrayList<>();
        files.forEach((name, file) -> {
            byte[] bytes = file.bytes();
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            if (wanted.stream().anyMatch(text::contains)) {
                found.add(parsed.computeIfAbsent(name, key -> parse(file, bytes)));
            }
        });
        return found;
    }

    private static ClassNode parse(Packed file, byte[] bytes) {
        try {
            // ASM refuses a Java that is newer than itself, though what is read here has not changed since 16.
            bytes[6] = 0;
            bytes[7] = Opcodes.V17;
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
            return node;
        } catch (RuntimeException e) {
            throw Packed.unreadable(file.place(), "it is no class file, or is damaged");
        }
    }
}
