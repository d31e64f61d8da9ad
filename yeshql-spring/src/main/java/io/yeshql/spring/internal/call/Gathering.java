package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.spring.internal.plan.QueryPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.IncorrectResultSizeDataAccessException;

/** Puts what a call has read into what its method returns, where that is neither a list nor an {@code Optional}. */
final class Gathering {
    private Gathering() {}

    /** Takes the list of all rows, or an {@code Optional}. Null where the method returns just that. */
    static @Nullable UnaryOperator<Object> of(QueryPlan plan) {
        if (!(plan.result() instanceof Result.Rows rows)) {
            return null;
        }
        return switch (rows.shape()) {
            case SET -> all -> new LinkedHashSet<>((List<?>) all);
            case MAP, GROUPS -> all -> map((List<?>) all, rows.shape() == Result.Shape.GROUPS, plan.query());
            case MAYBE -> optionalNumber(plan.returned());
            default -> null;
        };
    }

    private static @Nullable UnaryOperator<Object> optionalNumber(JavaType returned) {
        if (returned.is(OptionalInt.class)) {
            return value ->
                    ((Optional<?>) value).stream().mapToInt(Integer.class::cast).findFirst();
        }
        if (returned.is(OptionalLong.class)) {
            return value ->
                    ((Optional<?>) value).stream().mapToLong(Long.class::cast).findFirst();
        }
        return returned.is(OptionalDouble.class)
                ? value -> ((Optional<?>) value)
                        .stream().mapToDouble(Double.class::cast).findFirst()
                : null;
    }

    @SuppressWarnings("unchecked")
    private static Object map(List<?> rows, boolean groups, Query query) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (Object row : rows) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) row;
            if (groups && entry.getValue() instanceof Optional<?> element) {
                List<Object> group = (List<Object>)
                        Objects.requireNonNull(map.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()));
                element.ifPresent(group::add);
            } else if (map.containsKey(entry.getKey())) {
                throw new IncorrectResultSizeDataAccessException(
                        Failures.subject(query)
                                + " returned a key twice; make the first column unique, or group its rows with 'Map K [V]'",
                        1);
            } else {
                map.put(entry.getKey(), groups && entry.getValue() == null ? new ArrayList<>() : entry.getValue());
            }
        }
        return map;
    }
}
