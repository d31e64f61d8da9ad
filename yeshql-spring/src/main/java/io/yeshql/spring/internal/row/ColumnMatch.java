package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.definition.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the column of each member of a row type: by position in a tuple, and by name everywhere else. */
public final class ColumnMatch {
    private final List<Column> columns;
    private final Map<String, List<Column>> byKey = new HashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final @Nullable Mapping mapping;

    public ColumnMatch(RowType type, List<Column> columns) {
        this.columns = columns;
        for (Column column : columns) {
            byKey.computeIfAbsent(Names.key(column.label()), key -> new ArrayList<>())
                    .add(column);
        }
        this.mapping = row(type);
    }

    /** Empty when there are {@link #problems}. */
    public Optional<Mapping> mapping() {
        return problems.isEmpty() ? Optional.ofNullable(mapping) : Optional.empty();
    }

    public List<String> problems() {
        return List.copyOf(problems);
    }

    private @Nullable Mapping row(RowType type) {
        if (columns.isEmpty()) {
            problems.add("the statement returns no columns");
            return null;
        }
        if (type instanceof RowType.Value value) {
            return new Mapping.Single(value, columns.get(0));
        }
        if (type instanceof RowType.Either either) {
            return columns.size() == 1 ? row(either.value()) : row(either.otherwise());
        }
        RowType.Members members = (RowType.Members) type;
        return members.byPosition()
                ? tuple(members)
                : composite(members, "", members.structure().name());
    }

    /** A record or a list of records in a tuple takes the columns with its prefix, and leaves the rest in order. */
    private @Nullable Mapping tuple(RowType.Members tuple) {
        int size = tuple.members().size();
        @Nullable Mapping[] members = new Mapping[size];
        List<Integer> positional = new ArrayList<>();
        List<Column> left = new ArrayList<>(columns);
        for (int i = 0; i < size; i++) {
            RowType member = tuple.members().get(i);
            if (member instanceof RowType.Value || member instanceof RowType.Either) {
                positional.add(i);
            } else {
                String name = tuple.structure().members().get(i).name();
                Mapping found = member(member, name, tuple.structure().name() + "." + name);
                members[i] = found;
                if (found != null) {
                    found.singles().forEach(single -> left.remove(single.column()));
                }
            }
        }
        if (problems.isEmpty() && left.size() != positional.size()) {
            problems.add("the tuple has " + count(positional.size(), "value") + ", but the statement returns "
                    + count(left.size(), "column") + ": " + labels(left));
        }
        if (!problems.isEmpty()) {
            return null;
        }
        for (int i = 0; i < left.size(); i++) {
            RowType member = tuple.members().get(positional.get(i));
            RowType.Value value = member instanceof RowType.Either either ? either.value() : (RowType.Value) member;
            members[positional.get(i)] = new Mapping.Single(value, left.get(i));
        }
        return new Mapping.Composite(tuple.structure(), List.of(members), tuple.nullable());
    }

    private Mapping.Composite composite(RowType.Members type, String prefix, String path) {
        List<Mapping> members = new ArrayList<>();
        for (int i = 0; i < type.members().size(); i++) {
            String name = type.structure().members().get(i).name();
            Mapping member = member(type.members().get(i), prefix + name, path + "." + name);
            if (member != null) {
                members.add(member);
            }
        }
        return new Mapping.Composite(type.structure(), List.copyOf(members), type.nullable());
    }

    private @Nullable Mapping member(RowType type, String label, String path) {
        if (type instanceof RowType.Members members) {
            return composite(members, label + "_", path);
        }
        if (type instanceof RowType.Children children) {
            return new Mapping.Children(children.container(), composite(children.child(), label + "_", path));
        }
        if (type instanceof RowType.Either either) {
            String key = Names.key(label);
            boolean prefixed =
                    !byKey.containsKey(key) && byKey.keySet().stream().anyMatch(each -> each.startsWith(key));
            return member(prefixed ? either.otherwise() : either.value(), label, path);
        }
        List<Column> found = byKey.getOrDefault(Names.key(label), List.of());
        if (found.size() == 1) {
            return new Mapping.Single((RowType.Value) type, found.get(0));
        }
        problems.add(
                found.isEmpty()
                        ? path + " has no column '" + snakeCase(label) + "'; the statement returns " + labels(columns)
                        : path + " matches " + found.size() + " columns (" + labels(found)
                                + "); give the others another name with AS");
        return null;
    }

    private static String snakeCase(String name) {
        return name.replaceAll("(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})", "_").toLowerCase(Locale.ROOT);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String labels(List<Column> columns) {
        return columns.stream().map(Column::label).collect(Collectors.joining(", "));
    }
}
