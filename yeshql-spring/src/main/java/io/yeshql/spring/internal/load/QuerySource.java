package io.yeshql.spring.internal.load;

import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.Queries;
import org.jspecify.annotations.Nullable;

/** What one bean is made from: a file, an interface, or both. */
public record QuerySource(
        String name,
        String bean,
        @Nullable QueryResource file,
        @Nullable Class<?> type) {
    public static QuerySource of(QueryResource file, @Nullable Class<?> type) {
        return new QuerySource(file.name().name(), file.name().beanName(), file, type);
    }

    public Class<?> beanType() {
        return type == null ? Queries.class : type;
    }

    /** The file's path, or the interface's name where there is no file. */
    public String path() {
        return file == null ? beanType().getName() : file.path();
    }

    /** The place for a mistake that is in no particular line. */
    public Location at() {
        return new Source(path(), "").at(0);
    }

    /** The bean that the interface's annotation names, or nothing. */
    public String template() {
        return type == null ? "" : QuerySources.annotationOf(type).template();
    }
}
