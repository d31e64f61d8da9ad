package io.yeshql.spring.internal.call;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.row.Mapping;
import io.yeshql.spring.internal.value.ValueType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that a {@code Sort} may use: a result's columns, and the components that they fill. */
final class SortKeys {
    private final Map<String, Key> byName = new HashMap<>();
    private final Set<String> shown = new LinkedHashSet<>();

    /**
     * A column to sort by.
     *
     * @param text whether it has upper and lower case
     */
    record Key(Column column, boolean text) {}

    /** A label that two columns share names neither. */
    SortKeys(List<Column> columns, Mapping mapping, Dialect dialect) {
        components(mapping, "", dialect);
        for (Column column : columns) {
            if (columns.stream()
                            .filter(other -> Names.key(other.label()).equals(Names.key(column.label())))
                            .count()
                    == 1) {
                add(column.label(), new Key(column, isText(column, dialect)));
            }
        }
    }

    /** The name is the caller's text, and so stays out of the message as it does out of the SQL. */
    Key named(String name) {
        Key key = name.chars().allMatch(each -> Character.isLetterOrDigit(each) || "_. -".indexOf(each) >= 0)
                ? byName.get(Names.key(name))
                : null;
        if (key == null) {
            throw new ArgumentException("its Sort names something else than " + String.join(", ", shown));
        }
        return key;
    }

    private void components(Mapping mapping, String path, Dialect dialect) {
        if (mapping instanceof Mapping.Single single && !path.isEmpty()) {
            ValueType type = single.value().type();
            boolean untyped =
                    Conversions.natural(dialect, single.column().type()).isEmpty()
                            && type.javaClass() == String.class
                            && Kind.of(dialect, single.column().type()) == Kind.DYNAMIC;
            add(
                    path,
                    new Key(
                            single.column(),
                            untyped || (isText(single.column(), dialect) && !(type instanceof ValueType.Enumerated))));
        } else if (mapping instanceof Mapping.Composite composite) {
            for (int i = 0; i < composite.members().size(); i++) {
                String name = composite.structure().members().get(i).name();
                components(
                        composite.members().get(i),
                        composite.structure().builtBy().equals(Optional.class)
                                ? path
                                : path.isEmpty() ? name : path + "." + name,
                        dialect);
            }
        }
    }

    private static boolean isText(Column column, Dialect dialect) {
        return Kind.of(dialect, column.type()) != Kind.JSON
                && Conversions.natural(dialect, column.type())
                        .filter(Scalar.STRING::equals)
                        .isPresent()
                && Kind.of(dialect, column.type()) != Kind.OTHER;
    }

    private void add(String name, Key key) {
        if (byName.putIfAbsent(Names.key(name), key) == null) {
            shown.add(name);
        }
    }
}
