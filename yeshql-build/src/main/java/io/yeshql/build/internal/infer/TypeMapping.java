package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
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

/** Gives database types their header types within one file, and keeps the enums that this makes for it. */
final class TypeMapping {

    private final Typing typing;
    private final Dialect dialect;
    private final List<Type.Declared> types;
    private final Map<UserType.Labels, Type.Enumeration> enums = new HashMap<>();

    TypeMapping(FileDefinition file, Typing typing, Dialect dialect) {
        this.typing = typing;
        this.dialect = dialect;
        this.types = new ArrayList<>(file.types());
    }

    /** The file's own types, then the inferred ones. */
    List<Type.Declared> types() {
        return List.copyOf(types);
    }

    Type of(DatabaseType type, Location at) throws SQLException {
        UserType definition = typing.userType(type);
        if (definition instanceof UserType.Alias alias) {
            return of(alias.base(), at);
        }
        if (definition instanceof UserType.Labels labels) {
            return enums.computeIfAbsent(labels, each -> enumeration(each, at));
        }
        Optional<DatabaseType> element = Conversions.element(dialect, type);
        return element.isPresent()
                ? new Type.ListOf(of(element.get(), at))
                : new Type.Builtin(Conversions.natural(dialect, type).orElseGet(() -> typing.unusual(type)));
    }

    /** An array with as many dimensions as the table declares for the column that it comes from. */
    Type nested(Type type, Origins.Origin origin) throws SQLException {
        Type whole = type;
        if (type instanceof Type.ListOf list
                && !(list.element() instanceof Type.ListOf)
                && origin.base().isPresent()) {
            for (int more = typing.dimensions(origin.base().get()); more > 1; more--) {
                whole = new Type.ListOf(whole);
            }
        }
        return whole;
    }

    /** The labels of a database's enum that a file's enum has no constant for. */
    List<String> missingLabels(DatabaseType type, Type.Enumeration declared) throws SQLException {
        Set<String> stored =
                declared.constants().stream().map(Type.Constant::text).collect(Collectors.toSet());
        return typing.userType(type) instanceof UserType.Labels labels
                ? labels.labels().stream()
                        .filter(label -> !stored.contains(label))
                        .toList()
                : List.of();
    }

    private Type.Enumeration enumeration(UserType.Labels type, Location at) {
        String name = JavaNames.identifier(Names.pascalCase(type.name()));
        for (Type.Declared declared : types) {
            if (declared instanceof Type.Enumeration own && own.name().equals(name) && !enums.containsValue(own)) {
                return own;
            }
        }
        Set<String> typeNames = types.stream().map(Type.Declared::name).collect(Collectors.toCollection(HashSet::new));
        Set<String> constantNames = new HashSet<>();
        List<Type.Constant> constants = new ArrayList<>();
        for (String label : type.labels()) {
            constants.add(new Type.Constant(unused(constantName(label), constantNames), label));
        }
        Type.Enumeration enumeration = new Type.Enumeration(unused(name, typeNames), constants, at);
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
