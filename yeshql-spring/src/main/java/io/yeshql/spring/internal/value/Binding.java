package io.yeshql.spring.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * How one placeholder is sent.
 *
 * @param refusal why no value of its type can be, if that is so
 */
public record Binding(
        Binder binder, @Nullable Rewrite rewrite, @Nullable String refusal) {
    public static Binding of(Binder binder) {
        return new Binding(binder, null, null);
    }

    Binding with(Binder other) {
        return new Binding(other, rewrite, refusal);
    }
}
