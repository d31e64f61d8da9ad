package io.yeshql.spring.internal.call;

import org.jspecify.annotations.Nullable;

/** What one method does. Shared between threads. */
@FunctionalInterface
public interface Invocation {
    @Nullable
    Object invoke(@Nullable Object[] arguments);
}
