package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import java.util.List;

/** What a type is that a schema defines for itself. */
public sealed interface UserType {

    /** An enum. */
    record Labels(String name, List<String> labels) implements UserType {}

    /** A domain, or a kind of text. */
    record Alias(DatabaseType base) implements UserType {}

    /** Any other type. */
    record Plain() implements UserType {}
}
