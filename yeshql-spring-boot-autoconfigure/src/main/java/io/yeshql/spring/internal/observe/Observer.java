package io.yeshql.spring.internal.observe;

import io.yeshql.spring.internal.call.CallListener;
import org.jspecify.annotations.Nullable;

/** Observes calls. Its users need no Micrometer on their class path. */
interface Observer {
    /** Null where there is nothing to observe with. */
    @Nullable
    CallListener listenerFor(String file, String query);
}
