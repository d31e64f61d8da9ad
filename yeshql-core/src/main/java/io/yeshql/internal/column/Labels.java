package io.yeshql.internal.column;

import io.yeshql.internal.definition.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns of a result by name, as seen from under a prefix. */
public final class Labels {
    private final List<Column> columns;
    private final List<String> keys;
    private final Map<String, List<Column>> byKey;
    private final String prefix;

    Labels(List<Column> columns) {
        this(columns, columns.stream().map(each -> Names.key(each.label())).toList());
    }

    private Labels(List<Column> columns, List<String> keys) {
        this(columns, keys, new HashMap<>(), "");
        for (int i = 0; i < keys.size(); i++) {
            byKey.computeIfAbsent(keys.get(i), key -> new ArrayList<>()).add(columns.get(i));
        }
    }

    private Labels(List<Column> columns, List<String> keys, Map<String, List<Column>> byKey, String prefix) {
        this.columns = columns;
        this.keys = keys;
        this.byKey = byKey;
        this.prefix = prefix;
    }

    public boolean has(String name) {
        return !named(name).isEmpty();
    }

    /** How many names go on after this one, as {@code owner_id} does after {@code owner}. */
    public long countUnder(String name) {
        String key = Names.key(label(name));
        return byKey.keySet().stream()
                .filter(each -> each.length() > key.length() && each.startsWith(key))
                .count();
    }

    public Labels under(String name) {
        return new Labels(columns, keys, byKey, label(name) + "_");
    }

    public Labels unprefixed() {
        return new Labels(columns, keys, byKey, "");
    }

    List<Column> named(String name) {
        return byKey.getOrDefault(Names.key(label(name)), List.of());
    }

    String label(String name) {
        return prefix.concat(name);
    }

    List<Column> columns() {
        return columns;
    }

    /** Parallel to the columns. */
    List<String> keys() {
        return keys;
    }

    /**
     * Calls a second {@code id} {@code id2}, where the row has such a member for every repeat. A tuple numbers its
     * components from the left, even past a later column {@code id2}; a row written by hand leaves that one its name.
     */
    Labels numbered(List<String> members) {
        if (byKey.size() == keys.size()) {
            return this;
        }
        Set<String> wanted = new HashSet<>(members.stream().map(Names::key).toList());
        List<String> asTuple = distinct(Set.of());
        if (wanted.containsAll(asTuple)) {
            return new Labels(columns, asTuple);
        }
        List<String> numbered = distinct(byKey.keySet());
        Set<String> unwanted = new HashSet<>();
        for (int i = 0; i < keys.size(); i++) {
            if (!numbered.get(i).equals(keys.get(i)) && !wanted.contains(numbered.get(i))) {
                unwanted.add(keys.get(i));
            }
        }
        for (int i = 0; i < keys.size(); i++) {
            if (unwanted.contains(keys.get(i))) {
                numbered.set(i, keys.get(i));
            }
        }
        return new Labels(columns, numbered);
    }

    private List<String> distinct(Set<String> reserved) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String key : keys) {
            String name = key;
            for (int repeat = 2; (repeat > 2 && reserved.contains(name)) || !taken.add(name); repeat++) {
                name = key + repeat;
            }
            names.add(name);
        }
        return names;
    }
}
