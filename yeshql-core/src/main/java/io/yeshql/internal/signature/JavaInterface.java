package io.yeshql.internal.signature;

import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.Comparator;
import java.util.List;

/**
 * A {@code @QueryFile} interface.
 *
 * @param name its canonical name
 * @param generated whether it carries {@link GeneratedQueries}
 * @param methods the abstract ones, inherited too, without those of {@code Object}
 */
public record JavaInterface(String name, boolean generated, List<JavaMethod> methods) {

    public JavaInterface {
        // Reflection reports methods in no fixed order.
        methods = methods.stream()
                .sorted(Comparator.comparing(JavaMethod::name).thenComparing(JavaMethod::identity))
                .toList();
    }

    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** What messages call a method and its inline query, in place of a file's path. */
    public String pathOf(JavaMethod method) {
        return name + "#" + method.name();
    }

    /** The place for a mistake that is in the method and in no query. */
    Location locate(JavaMethod method) {
        return new Source(pathOf(method), method.display()).at(0);
    }
}
