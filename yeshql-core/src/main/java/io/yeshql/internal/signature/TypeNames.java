package io.yeshql.internal.signature;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The simple names of the types nested in a generated interface. One that is taken gains an underscore. */
public final class TypeNames {

    private final Map<String, String> given = new HashMap<>();

    /** In lower case, since each becomes a class file, and some file systems ignore case. */
    private final Set<String> taken = new HashSet<>();

    /** The types that a file declares come first, so that they keep their names. */
    public TypeNames(FileDefinition file) {
        taken.add(FileName.of(file.name()).interfaceName().toLowerCase(Locale.ROOT));
        file.types().forEach(this::of);
    }

    TypeNames() {}

    public String of(Type.Declared type) {
        return name("type " + type.name(), type.name());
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
