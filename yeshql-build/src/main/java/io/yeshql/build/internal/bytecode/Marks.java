package io.yeshql.build.internal.bytecode;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** Looks through annotations as ASM gives them, with null for none. */
final class Marks {

    private Marks() {}

    static <T> Stream<T> of(@Nullable List<T> annotations) {
        return annotations == null ? Stream.empty() : annotations.stream();
    }

    static List<String> simpleNames(Stream<? extends AnnotationNode> annotations) {
        return annotations
                .map(each -> ClassFiles.canonical(each.desc.substring(1, each.desc.length() - 1)))
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .toList();
    }

    static Optional<AnnotationNode> find(@Nullable List<AnnotationNode> annotations, Class<?> type) {
        return of(annotations).filter(each -> is(each, type)).findFirst();
    }

    static boolean is(AnnotationNode annotation, Class<?> type) {
        return annotation.desc.equals(org.objectweb.asm.Type.getDescriptor(type));
    }

    /** The strings of one element; none where it has its default. */
    static List<String> texts(AnnotationNode annotation, String element) {
        List<Object> pairs = of(annotation.values).toList();
        for (int i = 0; i < pairs.size(); i += 2) {
            if (pairs.get(i).equals(element)) {
                return pairs.get(i + 1) instanceof List<?> many
                        ? many.stream().map(String::valueOf).toList()
                        : List.of(String.valueOf(pairs.get(i + 1)));
            }
        }
        return List.of();
    }

    static String text(AnnotationNode annotation, String element) {
        return String.join("", texts(annotation, element));
    }

    static boolean isKotlin(ClassNode type) {
        return of(type.visibleAnnotations).anyMatch(each -> each.desc.equals("Lkotlin/Metadata;"));
    }
}
