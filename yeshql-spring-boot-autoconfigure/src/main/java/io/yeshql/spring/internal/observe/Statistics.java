package io.yeshql.spring.internal.observe;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The counters of every query. Calls are counted only where this is a bean, which the endpoint makes it. */
public final class Statistics {
    private final Map<Key, Counters> byQuery = new ConcurrentHashMap<>();

    /** All methods of a query share them. */
    public Counters of(String file, String query) {
        return byQuery.computeIfAbsent(new Key(file, query), key -> new Counters());
    }

    private record Key(String file, String query) {}
}
