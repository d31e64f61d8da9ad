package io.yeshql.spring.internal.plan;

/** The caller passed something that the query cannot take. The message never holds the value. */
public final class ArgumentException extends RuntimeException {
    public ArgumentException(String message) {
        super(message);
    }
}
