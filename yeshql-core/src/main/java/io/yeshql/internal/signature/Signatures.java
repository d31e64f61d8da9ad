package io.yeshql.internal.signature;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaType.Nullness;
import io.yeshql.internal.text.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The Java types that headers stand for. A type nested in the generated interface has its simple name only. */
public final class Signatures {

    private final TypeNames names;

    private final boolean marksJson;

    public Signatures(TypeNames names) {
        this(names, false);
    }

    /** JSON is marked where the headers that are read at run time may not mention it. */
    public Signatures(TypeNames names, boolean marksJson) {
        this.names = names;
        this.marksJson = marksJson;
    }

    /** The signature that the generator gives, as {@code Optional<FindUserRow> findUser(int id)}. */
    public static String display(Query query) {
        Signatures signatures = new Signatures(new TypeNames());
        List<JavaType> types = new ArrayList<>();
        query.parameters().forEach(parameter -> types.add(signatures.typeOf(parameter.headerType())));
        List<String> names = new ArrayList<>(JavaNames.parameters(query));
        if (query.result().isPaged()) {
            types.add(Paging.PAGEABLE);
            names.add(Paging.argumentName(query));
        }
        return JavaMethod.display(signatures.returnType(query), JavaNames.method(query.name()), types, names);
    }

    static String displayBatch(Query query) {
        JavaType batch = new Signatures(new TypeNames()).batchType(query);
        return JavaMethod.display(
                JavaType.of(int[].class),
                MethodNames.wanted(query.name(), MethodFit.Role.BATCH),
                List.of(batch),
                List.of("batch"));
    }

    static String displayBulk(Query query) {
        Signatures signatures = new Signatures(new TypeNames());
        return JavaMethod.display(
                signatures.bulkResult(query),
                MethodNames.wanted(query.name(), MethodFit.Role.BULK),
                List.of(signatures.batchType(query)),
                List.of("rows"));
    }

    /** The query as it is called for many elements, whose rows come in one list. */
    static Query listing(Query query) {
        return query.result() instanceof Result.Rows rows
                ? query.withTypes(query.parameters(), new Result.Rows(Result.Shape.LIST, rows.row()))
                : query;
    }

    /** Checks a file that has only its headers to say what its types are, because no one wrote it an interface. */
    public static void check(FileDefinition file, JavaClasses classes, Diagnostics diagnostics) {
        HeaderCheck.checkImports(file, classes, diagnostics);
        HeaderCheck.checkComplete(file.types(), diagnostics);
        for (Query query : file.queries()) {
            HeaderCheck.checkComplete(query, diagnostics);
            HeaderCheck.checkCount(query, diagnostics);
            PropertyPaths paths = new PropertyPaths(classes, diagnostics);
            for (Parameter parameter : query.parameters()) {
                paths.check(query, parameter);
            }
        }
    }

    /** The header's result, with the meaning that an unstated one has in a generated interface. */
    public static Result resultOf(Query query) {
        return query.result() instanceof Result.Unstated ? new Result.RowCount(false) : query.result();
    }

    public JavaType returnType(Query query) {
        Result result = resultOf(query);
        if (result instanceof Result.RowCount count) {
            return JavaType.of(count.wide() ? long.class : int.class);
        }
        if (!(result instanceof Result.Rows rows)) {
            return JavaType.of(void.class);
        }
        boolean one = rows.shape() == Result.Shape.ONE;
        JavaType row = rows.row().nonNull() instanceof Type.Tuple ? named(names.row(query)) : convert(rows.row(), one);
        return switch (rows.shape()) {
            case ONE -> row;
            case LIST -> JavaType.of(List.class, row);
            case STREAM -> JavaType.of(Stream.class, row);
            case SET -> JavaType.of(Set.class, row);
            case PAGE, SLICE -> new JavaType(Paging.holder(rows.shape()), List.of(row), Nullness.NON_NULL);
            case MAP, GROUPS ->
                JavaType.of(
                        Map.class,
                        convert(Objects.requireNonNull(rows.key()), false),
                        rows.shape() == Result.Shape.MAP ? row : JavaType.of(List.class, row));
            case MAYBE -> JavaType.of(Optional.class, row.with(Nullness.NON_NULL));
        };
    }

    /** What the query's bulk method returns. */
    public JavaType bulkResult(Query query) {
        return query.returnsRows() ? returnType(listing(query)) : JavaType.of(long.class);
    }

    /** The one argument of the query's batch or bulk method. */
    public JavaType batchType(Query query) {
        return JavaType.of(
                Iterable.class,
                query.parameters().size() == 1
                        ? convert(query.parameters().get(0).headerType(), false)
                        : paramsType(query));
    }

    /** The record that holds all the arguments of a query. */
    public JavaType paramsType(Query query) {
        return named(names.params(query));
    }

    /** The type of a parameter or a component. */
    public JavaType typeOf(Type type) {
        return convert(type, true);
    }

    private JavaType convert(Type type, boolean mayBePrimitive) {
        if (type instanceof Type.Maybe maybe) {
            return convert(maybe.type(), false).with(Nullness.NULLABLE);
        }
        if (type instanceof Type.Builtin builtin) {
            return JavaType.of(
                    mayBePrimitive
                            ? builtin.scalar().unboxed()
                            : builtin.scalar().boxed());
        }
        if (type instanceof Type.ListOf list) {
            return JavaType.of(List.class, convert(list.element(), false));
        }
        if (type instanceof Type.Json json) {
            return convert(json.content(), false).asJson(marksJson);
        }
        if (type instanceof Type.TextMap) {
            return JavaType.of(
                    Map.class,
                    JavaType.of(String.class),
                    JavaType.of(String.class).with(Nullness.NULLABLE));
        }
        if (type instanceof Type.Imported imported) {
            return named(imported.className());
        }
        return type instanceof Type.Declared declared ? named(names.of(declared)) : JavaType.of(Object.class);
    }

    private static JavaType named(String name) {
        return new JavaType(name, List.of(), Nullness.NON_NULL);
    }
}
