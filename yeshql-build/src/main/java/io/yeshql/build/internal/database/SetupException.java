package io.yeshql.build.internal.database;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A setting is wrong, or the database cannot be had. The message is all that the user needs. */
public final class SetupException extends RuntimeException {

    private final transient Function<Wording, String> text;

    public SetupException(String message) {
        this(words -> message, null);
    }

    public SetupException(String message, Throwable cause) {
        this(words -> message, cause);
    }

    /** For a message that names an option, or anything else that build tools spell differently. */
    public SetupException(Function<Wording, String> text) {
        this(text, null);
    }

    public SetupException(Function<Wording, String> text, @Nullable Throwable cause) {
        super(text.apply(new Wording() {}), cause);
        this.text = text;
    }

    /** The same, in a build tool's words. */
    public SetupException in(Wording words) {
        return new SetupException(any -> text.apply(words), getCause());
    }
}
