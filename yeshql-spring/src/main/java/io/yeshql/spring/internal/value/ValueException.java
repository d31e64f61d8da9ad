package io.yeshql.spring.internal.value;

import org.jspecify.annotations.Nullable;

/** A value that cannot be converted without loss. The message names the column and both types, never the value. */
public final class ValueException extends RuntimeException {

    public ValueException(String message) {
        super(message);
    }

    public ValueException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
