package io.yeshql.spring.internal.plan;

import io.yeshql.spring.internal.type.Accessor;
import io.yeshql.spring.internal.type.TypeUse;
import org.jspecify.annotations.Nullable;

/**
 * Where a value comes from: one of the method's arguments, then properties of it.
 *
 * @param owner the argument that the last property is read from, if there is a property
 */
public record Argument(
        String spelling,
        int index,
        TypeUse type,
        boolean nullable,
        @Nullable Argument owner,
        @Nullable Accessor getter) {

    public static Argument at(String spelling, int index, TypeUse type) {
        return new Argument(spelling, index, type, type.nullable(), null, null);
    }

    Argument then(String newSpelling, Accessor property, TypeUse newType) {
        return new Argument(newSpelling, index, newType, newType.nullable(), this, property);
    }

    Argument as(TypeUse declared) {
        return new Argument(spelling, index, declared, declared.nullable(), owner, getter);
    }

    /** Whether every step on the way is {@link Accessor#inert}. */
    boolean isInert() {
        return owner == null || getter == null || (getter.inert() && owner.isInert());
    }

    /** Null where any step on the way is. */
    @Nullable
    Object peek(@Nullable Object[] arguments) {
        if (owner == null || getter == null) {
            return arguments[index];
        }
        Object holder = owner.peek(arguments);
        return holder == null ? null : getter.get(holder);
    }

    /** As {@link #peek}, but refuses a null where the type does not allow one. */
    @Nullable
    Object read(@Nullable Object[] arguments) {
        if (owner == null || getter == null) {
            return checked(arguments[index]);
        }
        Object holder = owner.read(arguments);
        return holder == null ? null : checked(getter.get(holder));
    }

    private @Nullable Object checked(@Nullable Object value) {
        if (value == null && !nullable) {
            throw new ArgumentException(spelling + " is null, but its type " + type.name() + " is not nullable");
        }
        return value;
    }
}
