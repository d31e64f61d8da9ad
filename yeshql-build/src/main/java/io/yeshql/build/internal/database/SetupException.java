package io.yeshql.build.internal.database;

/** A setting is wrong, or the database cannot be had. The message is all that the user needs. */
public final class SetupException extends RuntimeException {

    public SetupException(String message) {
        super(message);
    }

    public SetupException(String message, Throwable cause) {
        super(message, cause);
    }
}
