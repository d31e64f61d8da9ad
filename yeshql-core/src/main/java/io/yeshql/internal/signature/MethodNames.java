package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.signature.MethodFit.Role;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The methods that a set of queries gives. A query keeps its own name; a method that is derived from another query and
 * would take that name, such as {@code addBatch} or {@code docCount}, gains an underscore.
 */
public final class MethodNames {

    /** What a method's name stands for. */
    record Target(String query, Role role) {}

    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final Map<Target, String> names = new HashMap<>();

    public MethodNames(List<Query> queries) {
        for (Role role : Role.values()) {
            for (Query query : queries) {
                Target target = new Target(query.name(), role);
                if (!names.containsKey(target)
                        && (role != Role.BATCH || query.options().batch())
                        && (role != Role.BULK || query.options().bulk())) {
                    String name = wanted(query.name(), role);
                    while (targets.putIfAbsent(name, target) != null) {
                        name += "_";
                    }
                    names.put(target, name);
                }
            }
        }
    }

    static String wanted(String query, Role role) {
        return switch (role) {
            case CALL -> JavaNames.method(query);
            case BATCH -> JavaNames.identifier(Names.camelCase(query) + "Batch");
            case BULK -> JavaNames.identifier(Names.camelCase(query) + "Bulk");
            case DESCRIBE -> "describe" + Names.pascalCase(query);
            case DOC -> "doc" + Names.pascalCase(query);
        };
    }

    public String of(Query query, Role role) {
        return Objects.requireNonNull(names.get(new Target(query.name(), role)));
    }

    /** The name of the query that a method belongs to. */
    public Optional<String> queryOf(String method) {
        return find(method).map(Target::query);
    }

    /** By its generated name, or by the only one that differs from it in no more than case and underscores. */
    Optional<Target> find(String method) {
        if (targets.containsKey(method)) {
            return Optional.of(targets.get(method));
        }
        String key = Names.key(method);
        List<Target> alike = targets.entrySet().stream()
                .filter(entry -> Names.key(entry.getKey()).equals(key))
                .map(Map.Entry::getValue)
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    Set<String> all() {
        return targets.keySet();
    }
}
