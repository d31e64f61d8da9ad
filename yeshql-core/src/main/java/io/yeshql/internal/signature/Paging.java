package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.text.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Spring Data's types for pages, by name, since only an application that pages needs them. */
public final class Paging {
    private static final String PACKAGE = "org.springframework.data.domain.";

    public static final JavaType PAGEABLE = new JavaType(PACKAGE + "Pageable", List.of(), JavaType.Nullness.NON_NULL);

    private Paging() {}

    /** What the argument is called beside the query's own. */
    public static String argumentName(Query query) {
        List<String> names = new ArrayList<>(JavaNames.parameters(query));
        names.add("pageable");
        return JavaNames.variables(names).get(names.size() - 1);
    }

    /** Its position among a method's arguments, or -1. */
    public static int indexIn(JavaMethod method) {
        return method.parameterTypes().stream().map(JavaType::name).toList().lastIndexOf(PAGEABLE.name());
    }

    static String holder(Result.Shape shape) {
        return PACKAGE + (shape == Result.Shape.PAGE ? "Page" : "Slice");
    }

    static boolean isHolder(JavaType type) {
        return type.name().equals(holder(Result.Shape.PAGE)) || type.name().equals(holder(Result.Shape.SLICE));
    }

    /** Why no limit and offset can be added to the query, if that is so. */
    public static Optional<String> obstacle(Query query) {
        Outline outline = Outline.of(query.describe(), query.lexedAs().syntax());
        if (!outline.onlyReads()) {
            return Optional.of("only a SELECT that changes nothing can be paged");
        }
        return outline.isLimited()
                ? Optional.of(
                        "the Pageable gives the limit and the offset; take them out of the SQL, or move them into a sub-query")
                : Optional.empty();
    }

    static void check(Query query, JavaClasses classes, Diagnostics diagnostics) {
        Optional<String> problem = classes.find(PAGEABLE).isEmpty()
                ? Optional.of(
                        "a Page or a Slice needs org.springframework.data:spring-data-commons; add it to the dependencies")
                : obstacle(query);
        problem.ifPresent(reason -> diagnostics.error(query.at(), "query '" + query.name() + "': " + reason));
    }
}
