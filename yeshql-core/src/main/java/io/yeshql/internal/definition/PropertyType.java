package io.yeshql.internal.definition;

import java.util.List;

/** {@code -- :order.prefs :: Json Prefs}: what the header says of a property, where Java's type does not say enough. */
public record PropertyType(SqlPart.Placeholder path, Type type) {

    /** As in a placeholder, a property's name may be in any style. */
    public boolean isFor(SqlPart.Placeholder placeholder) {
        return path.parameter().equals(placeholder.parameter()) && keys(path).equals(keys(placeholder));
    }

    private static List<String> keys(SqlPart.Placeholder placeholder) {
        return placeholder.properties().stream().map(Names::key).toList();
    }
}
