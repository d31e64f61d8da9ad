package io.yeshql.internal.processor;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The types being compiled, by name, since an element is only good for the round that gave it. */
final class SourceTypes {

    private static final String APPLICATION = "org.springframework.boot.autoconfigure.SpringBootApplication";

    private final Set<String> all = new HashSet<>();
    private final Set<String> applications = new TreeSet<>();
    private final Set<String> queryFiles = new TreeSet<>();
    private final Set<String> withInlineQueries = new TreeSet<>();

    static boolean isApplication(TypeElement type) {
        return type.getAnnotationMirrors().stream()
                .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
                .anyMatch(annotation -> annotation.getQualifiedName().contentEquals(APPLICATION));
    }

    void add(Collection<? extends Element> elements) {
        for (TypeElement type : ElementFilter.typesIn(elements)) {
            String name = type.getQualifiedName().toString();
            all.add(name);
            if (isApplication(type)) {
                applications.add(name);
            }
            if (type.getAnnotation(QueryFile.class) != null) {
                queryFiles.add(name);
            } else if (ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                    .anyMatch(method -> method.getAnnotation(InlineQuery.class) != null)) {
                withInlineQueries.add(name);
            }
            add(type.getEnclosedElements());
        }
    }

    boolean contains(TypeElement type) {
        return all.contains(type.getQualifiedName().toString());
    }

    Set<String> applications() {
        return applications;
    }

    /** The types with {@code @QueryFile}. */
    Set<String> queryFiles() {
        return queryFiles;
    }

    /** The types that have an {@code @InlineQuery} but no {@code @QueryFile}. */
    Set<String> withInlineQueriesOnly() {
        return withInlineQueries;
    }
}
