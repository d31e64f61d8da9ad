package io.yeshql.spring.internal.load;

import io.yeshql.QueryFile;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.signature.GeneratedQueries;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs files with their interfaces. */
public final class QuerySources {
    /** Two applications, one in a package below the other's, each generate an interface; the outer one sees both. */
    private static final Comparator<Class<?>> PREFERRED = Comparator.<Class<?>, Boolean>comparing(
                    QuerySources::isGenerated)
            .thenComparingInt(type -> type.getName().length())
            .thenComparing(Class::getName);

    private QuerySources() {}

    /** One source for each bean. An interface whose file is missing has one too, so that its error is the one seen. */
    public static List<QuerySource> pair(
            List<QueryResource> files, List<Class<?>> interfaces, Diagnostics diagnostics) {
        Map<String, Class<?>> byFile = new LinkedHashMap<>();
        List<Class<?>> fileless = new ArrayList<>();
        for (Class<?> type : interfaces.stream().sorted(PREFERRED).toList()) {
            checkBindable(type, diagnostics);
            String name = fileNameOf(type);
            Class<?> other = name.isEmpty() ? null : byFile.putIfAbsent(name, type);
            if (name.isEmpty()) {
                fileless.add(type);
            } else if (other != null && !isGenerated(type)) {
                diagnostics.error(
                        at(type),
                        "this interface and " + other.getName() + " are both @QueryFile(\"" + name
                                + "\"), and a file has one bean; merge them, or let one extend the other and drop its annotation");
            }
        }
        Map<String, QuerySource> byBean = new LinkedHashMap<>();
        files.forEach(file -> add(QuerySource.of(file, byFile.remove(file.name().name())), byBean, diagnostics));
        fileless.addAll(byFile.values());
        fileless.forEach(type -> add(sourceOf(type, files, diagnostics), byBean, diagnostics));
        return byBean.values().stream()
                .sorted(Comparator.comparing(QuerySource::name))
                .toList();
    }

    /** The source of one interface. */
    public static QuerySource of(Class<?> type, List<QueryResource> files, Diagnostics diagnostics) {
        checkBindable(type, diagnostics);
        return sourceOf(type, files, diagnostics);
    }

    private static QuerySource sourceOf(Class<?> type, List<QueryResource> files, Diagnostics diagnostics) {
        String name = fileNameOf(type);
        if (name.isEmpty()) {
            return new QuerySource(type.getSimpleName(), FileName.beanNameOf(type), null, type);
        }
        List<QueryResource> named =
                files.stream().filter(file -> file.name().name().equals(name)).toList();
        if (!named.isEmpty()) {
            return only(named, type, diagnostics);
        }
        List<String> names = files.stream().map(file -> file.name().name()).toList();
        diagnostics.error(
                at(type),
                "there is no query file '" + name + "' (queries/"
                        + FileName.of(name).path() + ")"
                        + Suggestions.didYouMean(name, names) + "\n"
                        + (isGenerated(type)
                                ? "If the file was removed or renamed, rebuild with 'mvn clean compile'; else check yeshql.locations."
                                : "Add the file, or check yeshql.locations."));
        return new QuerySource(name, FileName.of(name).beanName(), null, type);
    }

    /** The first of the files of one name; any other is reported. */
    static QuerySource only(List<QueryResource> named, @Nullable Class<?> type, Diagnostics diagnostics) {
        Map<String, QuerySource> byBean = new LinkedHashMap<>();
        named.forEach(file -> add(QuerySource.of(file, type), byBean, diagnostics));
        return byBean.values().iterator().next();
    }

    static QueryFile annotationOf(Class<?> type) {
        QueryFile annotation = type.getAnnotation(QueryFile.class);
        if (annotation == null || !type.isInterface()) {
            throw new IllegalArgumentException(type.getName() + " is not an interface with @QueryFile");
        }
        return annotation;
    }

    private static void checkBindable(Class<?> type, Diagnostics diagnostics) {
        if (type.isSealed()) {
            diagnostics.error(at(type), "a @QueryFile interface cannot be sealed, since YeshQL has to implement it");
        } else if (type.getTypeParameters().length > 0) {
            diagnostics.error(
                    at(type),
                    "a @QueryFile interface cannot be generic; move the annotation to an interface that extends this"
                            + " one and gives its type arguments");
        }
    }

    private static void add(QuerySource source, Map<String, QuerySource> byBean, Diagnostics diagnostics) {
        QuerySource other = byBean.putIfAbsent(source.bean(), source);
        if (other != null) {
            diagnostics.error(
                    source.at(),
                    "two query files would both be the bean '" + source.bean() + "'; rename one of them\n"
                            + whereIs(other) + "\n" + whereIs(source));
        }
    }

    private static String whereIs(QuerySource source) {
        return source.file() == null ? source.path() : source.file().resource().getDescription();
    }

    /** Nothing for an interface of inline queries. */
    public static String fileNameOf(Class<?> type) {
        return FileName.of(annotationOf(type).value()).name();
    }

    private static boolean isGenerated(Class<?> type) {
        return type.isAnnotationPresent(GeneratedQueries.class);
    }

    private static Location at(Class<?> type) {
        return new Source(type.getName(), "").at(0);
    }
}
