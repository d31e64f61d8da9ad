package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.Type;
import io.yeshql.internal.text.Suggestions;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.type.TypeUse;
import io.yeshql.spring.internal.type.ValueTypes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.NumberUtils;
import org.springframework.util.ObjectUtils;

/** Checks arguments that no compiler has seen against their header. */
record HeaderArguments(ValueTypes types) {
    private static final Set<Class<?>> WHOLE_NUMBERS =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

    /** The prefix turns a name into what messages call it. */
    @Nullable
    Object[] inOrder(Map<?, ?> given, String prefix, List<String> names, List<TypeUse> declared) {
        for (Object key : given.keySet()) {
            String name = String.valueOf(key);
            if (!names.contains(name)) {
                throw new ArgumentException(
                        "it has no parameter " + prefix + name + Suggestions.didYouMean(name, names));
            }
        }
        @Nullable Object[] values = new Object[names.size()];
        for (int i = 0; i < values.length; i++) {
            String name = names.get(i);
            if (!given.containsKey(name) && !declared.get(i).nullable()) {
                throw new ArgumentException("there is no argument for " + prefix + name);
            }
            values[i] = checked(given.get(name), prefix + name, declared.get(i));
        }
        return values;
    }

    private @Nullable Object checked(@Nullable Object value, String spelling, TypeUse type) {
        Type header = type.header().nonNull();
        if (value == null || header instanceof Type.Json) {
            return value;
        }
        if (header instanceof Type.Enumeration enumeration) {
            return constant(value, spelling, type, enumeration.constants());
        }
        if (header instanceof Type.Choice choice) {
            return constant(value, spelling, type, choice.constants());
        }
        if (header instanceof Type.ListOf
                && (value instanceof Collection<?> || value.getClass().isArray())) {
            List<@Nullable Object> elements = new ArrayList<>();
            for (Object element :
                    value instanceof Collection<?> all ? all.toArray() : ObjectUtils.toObjectArray(value)) {
                elements.add(checked(element, "an element of " + spelling, type.element()));
            }
            return elements;
        }
        if (type.isMap() && value instanceof Map<?, ?> map) {
            return row(map, spelling, type.components());
        }
        Class<?> wanted = types.classOf(type);
        if (wanted.isInstance(value)) {
            return value;
        }
        if (WHOLE_NUMBERS.contains(value.getClass())
                && (WHOLE_NUMBERS.contains(wanted) || wanted == BigDecimal.class)) {
            try {
                return NumberUtils.convertNumberToTargetClass((Number) value, wanted.asSubclass(Number.class));
            } catch (IllegalArgumentException overflow) {
                throw new ArgumentException(spelling + " is out of the range of " + type.name());
            }
        }
        throw new ArgumentException(spelling + " has the type " + type.name() + ", but the argument is a "
                + value.getClass().getName());
    }

    private Map<String, @Nullable Object> row(Map<?, ?> given, String spelling, List<Type.Component> components) {
        List<String> names = components.stream().map(Type.Component::name).toList();
        @Nullable
        Object[] values = inOrder(
                given,
                spelling + ".",
                names,
                components.stream().map(each -> TypeUse.of(each.type())).toList());
        Map<String, @Nullable Object> row = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            row.put(names.get(i), values[i]);
        }
        return row;
    }

    private static String constant(Object value, String spelling, TypeUse type, List<Type.Constant> constants) {
        Object name = value instanceof Enum<?> constant ? constant.name() : value;
        List<String> names = constants.stream().map(Type.Constant::name).toList();
        if (name instanceof String text && names.contains(text)) {
            return text;
        }
        throw new ArgumentException(
                spelling + " is not a constant of " + type.name() + ", which has " + String.join(", ", names));
    }
}
