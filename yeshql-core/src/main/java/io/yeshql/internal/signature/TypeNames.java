package io.yeshql.internal.signature;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.definition.UsedFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The simple names of the types nested in a generated interface. One that is taken gains an underscore. */
public final class TypeNames {

    private final Map<String, String> given = new HashMap<>();

    /** In lower case, since each becomes a class file, and some file systems ignore case. */
    private final Set<String> taken = new HashSet<>();

    private final Function<Type.Declared, Optional<String>> elsewhere;

    /**
     * The types that a file declares come first, so that they keep their names.
     *
     * @param interfaces gives the full name of the interface of a file that this one uses
     */
    public TypeNames(FileDefinition file, Function<FileName, String> interfaces) {
        this(
                file.name(),
                file.types(),
                type -> file.ownerOf(type)
                        .map(owner -> interfaces.apply(FileName.of(owner.name())) + "." + nameIn(owner, type)));
    }

    TypeNames() {
        this.elsewhere = type -> Optional.empty();
    }

    private TypeNames(String file, List<Type.Declared> types, Function<Type.Declared, Optional<String>> elsewhere) {
        this.elsewhere = elsewhere;
        taken.add(FileName.of(file).interfaceName().toLowerCase(Locale.ROOT));
        types.forEach(this::of);
    }

    /** The simple name that a type has in the interface of its own file. */
    public static String nameIn(UsedFile owner, Type.Declared type) {
        return new TypeNames(owner.name(), owner.types(), any -> Optional.empty()).of(type);
    }

    /** The full name, for a type of another file. */
    public String of(Type.Declared type) {
        return elsewhere.apply(type).orElseGet(() -> name("type " + type.name(), type.name()));
    }

    /** The class within a record of arguments that builds it. It must hide no type of the interface. */
    public String builder() {
        return name("builder", "Builder");
    }

    /** {@code FindUserRow}. */
    public String row(Query query) {
        return name("row " + query.name(), Names.pascalCase(query.name()) + "Row");
    }

    /** {@code AddUserParams}. */
    public String params(Query query) {
        return name("params " + query.name(), Names.pascalCase(query.name()) + "Params");
    }

    /** Every name given out so far. */
    public Set<String> all() {
        return Set.copyOf(given.values());
    }

    private String name(String owner, String wanted) {
        return given.computeIfAbsent(owner, unnamed -> {
            String name = JavaNames.type(wanted);
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name += "_";
            }
            return name;
        });
    }
}
