package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.lex.Characters;
import io.yeshql.internal.lex.Code;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Names the components of a tuple after a select or RETURNING list. */
final class ColumnList {

    private ColumnList() {}

    /** Header names stay; the others come from the columns, else from their position, and are made unique. */
    static Type.Tuple named(Type.Tuple tuple, List<String> columns) {
        Set<String> taken = new HashSet<>();
        for (Type.Component component : tuple.components()) {
            taken.add(Names.key(component.name()));
        }
        Map<String, Integer> repeats = new HashMap<>();
        List<Type.Component> named = new ArrayList<>();
        for (Type.Component component : tuple.components()) {
            String name = component.name();
            if (!component.namedInHeader()) {
                int i = named.size();
                String base = i < columns.size() ? Names.camelCase(columns.get(i)) : "";
                if (base.isEmpty() || Characters.endOfName(base, 0, base.length()) < base.length()) {
                    base = "column".concat(Integer.toString(i + 1));
                }
                name = base;
                while (!taken.add(Names.key(name))) {
                    int repeat = repeats.getOrDefault(Names.key(base), 1) + 1;
                    repeats.put(Names.key(base), repeat);
                    name = base.concat(Integer.toString(repeat));
                }
            }
            named.add(new Type.Component(name, component.type(), component.namedInHeader()));
        }
        return new Type.Tuple(List.copyOf(named));
    }

    /** For each column, its name or nothing. It stops at a star or an optional part, after which positions are not known. */
    static List<String> names(Code code, Outline outline) {
        Clause list = outline.returning()
                .or(() -> outline.main().clause(Clause.Type.SELECT))
                .orElse(null);
        if (list == null) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (Item item : Item.of(list)) {
            if (item.value().isEmpty() || item.isStar()) {
                break;
            }
            Node last = Objects.requireNonNullElse(
                    item.alias(), item.value().get(item.value().size() - 1));
            if (code.marksBetween(list.first().index(), code.after(last.index()) - 1)) {
                break;
            }
            names.add(item.label().map(Node::text).orElse(""));
        }
        return names;
    }
}
