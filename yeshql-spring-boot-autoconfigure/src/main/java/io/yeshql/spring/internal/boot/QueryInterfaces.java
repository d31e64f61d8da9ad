package io.yeshql.spring.internal.boot;

import java.util.Arrays;
import java.util.List;
import org.springframework.util.ClassUtils;

/** The application's query interfaces, by name, so that ahead-of-time processing can write them down. */
final class QueryInterfaces {
    private final String[] names;

    QueryInterfaces(String[] names) {
        this.names = names.clone();
    }

    List<Class<?>> load(ClassLoader loader) {
        return Arrays.stream(names)
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, loader))
                .toList();
    }
}
