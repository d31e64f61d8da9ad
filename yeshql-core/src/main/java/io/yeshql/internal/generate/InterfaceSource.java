package io.yeshql.internal.generate;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.signature.HeaderCheck;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The generated interface of one query file. The same file always gives the same text.
 *
 * @param text ASCII outside its comments, so that no encoding can change what it means
 */
public record InterfaceSource(String qualifiedName, String text) {

    /** The JVM allows a method 255 slots; the receiver takes one, and a long or a double two. */
    private static final int MOST_SLOTS = 254;

    /**
     * Never fails: for a file with errors it writes what it can, so that the file's own messages are not buried under
     * the compiler's about a missing interface.
     *
     * @param basePackage such as {@code com.acme.queries}; a file in a sub-folder goes to a package below it
     */
    public static InterfaceSource of(FileDefinition file, String basePackage) {
        return of(file, basePackage, used -> used.qualifiedInterface(basePackage));
    }

    /**
     * For a file that uses one whose interface is elsewhere, as it is in a library or when written by hand.
     *
     * @param interfaces gives the full name of the interface of a file that this one uses
     */
    public static InterfaceSource of(FileDefinition file, String basePackage, Function<FileName, String> interfaces) {
        FileName name = FileName.of(file.name());
        return new InterfaceSource(
                name.qualifiedInterface(basePackage),
                new InterfaceWriter(file, name.packageIn(basePackage), interfaces).write());
    }

    /** Reports what stands in the way of an interface that works, such as a {@code _} that nothing has filled in. */
    public static void check(FileDefinition file, Diagnostics diagnostics) {
        HeaderCheck.checkComplete(file.types(), diagnostics);
        for (Type.Declared type : file.types()) {
            if (type instanceof Type.Row row) {
                checkSize(typesOf(row.components()), "@row " + row.name(), row.at(), diagnostics);
            }
        }
        for (List<Query> variants : file.variants()) {
            Query first = variants.get(0);
            String subject = "query '" + first.name() + "'";
            checkSize(
                    first.parameters().stream().map(Parameter::headerType).toList(), subject, first.at(), diagnostics);
            checkSize(typesOf(tupleOf(first)), "the row of " + subject, first.at(), diagnostics);
            variants.forEach(query -> HeaderCheck.checkComplete(query, diagnostics));
        }
    }

    /** The components of a query's own row; none when its result is anything else. */
    static List<Type.Component> tupleOf(Query query) {
        return query.result() instanceof Result.Rows rows && rows.row().nonNull() instanceof Type.Tuple tuple
                ? tuple.components()
                : List.of();
    }

    private static List<Type> typesOf(List<Type.Component> components) {
        return components.stream().map(Type.Component::type).toList();
    }

    private static void checkSize(List<Type> types, String subject, Location at, Diagnostics diagnostics) {
        Set<Type> wide = Set.of(new Type.Builtin(Scalar.LONG), new Type.Builtin(Scalar.DOUBLE));
        long slots = types.size()
                + types.stream()
                        .filter(type -> type instanceof Type.Builtin && wide.contains(type))
                        .count();
        if (slots > MOST_SLOTS) {
            diagnostics.error(
                    at,
                    subject + " has " + types.size() + " values, more than a Java method or record can take;"
                            + " group some of them in a @row");
        }
    }

    /** Below a source root, with forward slashes. */
    public String path() {
        return qualifiedName.replace('.', '/') + ".java";
    }
}
