package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaNames;
import io.yeshql.internal.text.Location;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives database types their header types within one file, and keeps the enums that this makes for it. */
final class TypeMapping {

    private final FileDefinition file;
    private final Judge judge;
    private final List<TypeMapping> used;
    private final List<Type.Declared> types;
    private final Map<UserType.Labels, Type.Enumeration> enums = new HashMap<>();
    private @Nullable Set<UserType.Labels> shared;

    /** With the mappings of the files that it uses. */
    TypeMapping(FileDefinition file, Judge judge, List<TypeMapping> used) {
        this.file = file;
        this.judge = judge;
        this.used = used;
        this.types = new ArrayList<>(file.types());
    }

    /** The enums made so far are those of its rows, which other files can use. Later ones are its queries' own. */
    void endOfRows() {
        shared = Set.copyOf(enums.keySet());
    }

    /** The type that a {@code @column} gives a column on the way to a value, or one that such a column refers to. */
    Optional<Type> declared(Origins.Origin origin) throws SQLException {
        List<TableColumn> pending = new ArrayList<>(file.columns().isEmpty() ? List.of() : origin.columns());
        for (int i = 0; i < pending.size(); i++) {
            TableColumn column = pending.get(i);
            boolean own = i < origin.columns().size();
            String schema = judge.catalog().schemaOf(column);
            Optional<Type> type = file.columns().stream()
                    .filter(declared -> declared.isFor(schema, column.table(), column.column()))
                    .reduce((earlier, later) -> later)
                    .map(declared -> own ? declared.type() : declared.type().nonNull());
            if (type.isPresent()) {
                return type;
            }
            judge.catalog().referencedBy(column).stream()
                    .filter(key -> !pending.contains(key))
                    .toList()
                    .forEach(pending::add);
        }
        return Optional.empty();
    }

    /** Whether the file has any {@code @column} of a table. */
    boolean declaresColumns() {
        return !file.columns().isEmpty();
    }

    /** Those to generate in the file's interface. */
    List<Type.Declared> madeEnums() {
        return List.copyOf(types.subList(file.types().size(), types.size()));
    }

    Type of(DatabaseType type, Location at) throws SQLException {
        UserType definition = judge.typing().userType(type);
        if (definition instanceof UserType.Alias alias) {
            return of(alias.base(), at);
        }
        if (definition instanceof UserType.Labels labels) {
            return enums.computeIfAbsent(labels, each -> enumeration(each, at));
        }
        Optional<DatabaseType> element = Conversions.element(judge.dialect(), type);
        return element.isPresent()
                ? new Type.ListOf(of(element.get(), at))
                : new Type.Builtin(Conversions.natural(judge.dialect(), type)
                        .orElseGet(() -> judge.typing().unusual(type)));
    }

    /** An array with as many dimensions as the table declares for the column that it comes from. */
    Type nested(Type type, Origins.Origin origin) throws SQLException {
        Type whole = type;
        if (type instanceof Type.ListOf list
                && !(list.element() instanceof Type.ListOf)
                && origin.base().isPresent()) {
            for (int more = judge.typing().dimensions(origin.base().get()); more > 1; more--) {
                whole = new Type.ListOf(whole);
            }
        }
        return whole;
    }

    /** The labels of a database's enum that a file's enum has no constant for. */
    List<String> missingLabels(DatabaseType type, Type.Enumeration declared) throws SQLException {
        Set<String> stored =
                declared.constants().stream().map(Type.Constant::text).collect(Collectors.toSet());
        return judge.typing().userType(type) instanceof UserType.Labels labels
                ? labels.labels().stream()
                        .filter(label -> !stored.contains(label))
                        .toList()
                : List.of();
    }

    private Type.Enumeration enumeration(UserType.Labels type, Location at) {
        String name = JavaNames.identifier(Names.pascalCase(type.name()));
        for (TypeMapping other : used) {
            if (other.enums.containsKey(type) && (other.shared == null || other.shared.contains(type))) {
                return other.enums.get(type);
            }
        }
        List<Type.Declared> visible =
                Stream.concat(types.stream(), file.visibleTypes().stream()).toList();
        for (Type.Declared declared : visible) {
            if (declared instanceof Type.Enumeration own && own.name().equals(name) && !enums.containsValue(own)) {
                return own;
            }
        }
        Set<String> typeNames =
                visible.stream().map(Type.Declared::name).collect(Collectors.toCollection(HashSet::new));
        Set<String> constantNames = new HashSet<>();
        List<Type.Constant> constants = new ArrayList<>();
        for (String label : type.labels()) {
            constants.add(new Type.Constant(unused(constantName(label), constantNames), label));
        }
        // Its place says in whose interface it is generated.
        Location place = at.source().equals(file.source()) ? at : file.source().at(0);
        Type.Enumeration enumeration = new Type.Enumeration(unused(name, typeNames), constants, place);
        types.add(enumeration);
        return enumeration;
    }

    /** {@code on-hold} and {@code onHold} give {@code ON_HOLD}. */
    private static String constantName(String label) {
        String name = label.replaceAll("(\\p{Ll})(\\p{Lu})", "$1_$2")
                .replaceAll("[^\\p{L}\\p{Nd}]+", "_")
                .replaceAll("^_|_$", "")
                .toUpperCase(Locale.ROOT);
        return name.isEmpty() ? "UNNAMED" : JavaNames.identifier(name);
    }

    private static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }
}
