package io.yeshql.spring.internal.observe;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How often each query has been called in one web request or one transaction. That holds the only reference to it, so
 * it ends with it. The threads of an asynchronous request may share it.
 */
final class Tally {
    private final String scope;
    private final Map<Object, Long> calls = new ConcurrentHashMap<>();

    Tally(String scope) {
        this.scope = scope;
    }

    /** What it belongs to, for a message. */
    String scope() {
        return scope;
    }

    /** Gives the number of this call, from 1. */
    long add(Object query) {
        return calls.merge(query, 1L, Long::sum);
    }
}
