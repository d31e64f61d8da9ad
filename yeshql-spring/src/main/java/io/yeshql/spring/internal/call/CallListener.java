package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Query;
import org.jspecify.annotations.Nullable;

/** Hears of the calls of one query. It is given no arguments, so it cannot leak them. Shared between threads. */
@FunctionalInterface
public interface CallListener {
    /** On the caller's thread, before anything is sent, so it can refuse the call by throwing. Null for no interest. */
    @Nullable
    Progress started();

    /** One call. */
    interface Progress {
        /** A stream has gone to its caller, and will end later, perhaps on another thread. */
        default void handedOver() {}

        /** Once, with the rows read or changed. */
        void ended(long rows, @Nullable Throwable failure);
    }

    /** Gives each query its listener. It is asked again for each method of the query. */
    @FunctionalInterface
    interface Factory {
        Factory NONE = (file, query) -> null;

        @Nullable
        CallListener listenerFor(String file, Query query);
    }
}
