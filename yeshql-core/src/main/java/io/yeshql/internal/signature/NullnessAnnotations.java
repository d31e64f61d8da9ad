package io.yeshql.internal.signature;

import io.yeshql.internal.signature.JavaType.Nullness;
import java.util.Collection;
import java.util.List;

/** What annotations say about null. They are known by their simple names, so that every library's will do. */
public final class NullnessAnnotations {

    private NullnessAnnotations() {}

    /** The nullness of a reference type that has these annotations. */
    public static Nullness of(Collection<String> annotations, Nullness otherwise) {
        if (annotations.contains("Nullable")) {
            return Nullness.NULLABLE;
        }
        return annotations.contains("NonNull") || annotations.contains("NotNull") || annotations.contains("Nonnull")
                ? Nullness.NON_NULL
                : otherwise;
    }

    /** The nullness of unannotated types, given the annotations of each enclosing scope from the innermost out. */
    public static Nullness inScopes(List<List<String>> scopes) {
        return inScopes(scopes, Nullness.UNSPECIFIED);
    }

    /** The same, within further scopes whose answer is known. */
    static Nullness inScopes(List<List<String>> scopes, Nullness outside) {
        for (List<String> annotations : scopes) {
            if (annotations.contains("NullUnmarked")) {
                return Nullness.UNSPECIFIED;
            }
            if (annotations.contains("NullMarked")) {
                return Nullness.NON_NULL;
            }
        }
        return outside;
    }
}
