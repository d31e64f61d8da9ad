package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.MethodFit.Argument;
import io.yeshql.internal.signature.MethodFit.Role;
import io.yeshql.internal.signature.MethodNames.Target;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches the methods of an interface with their queries. The compiler and start-up both run this. */
public final class InterfaceFit {

    private static final String REBUILD =
            "The interface was generated from an earlier version of the file. Rebuild it, with 'mvn clean compile' in Maven.";

    /** One name's variants, and the types that its file or its inline text declares. */
    private record Entry(FileDefinition origin, List<Query> variants) {}

    private final JavaInterface type;
    private final @Nullable FileDefinition file;
    private final JavaClasses classes;
    private final CompiledTypes compiled;
    private final OuterNames files;
    private final Diagnostics diagnostics;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> brokenInline = new HashSet<>();

    private InterfaceFit(
            JavaInterface type,
            @Nullable FileDefinition file,
            JavaClasses classes,
            OuterNames files,
            Diagnostics diagnostics) {
        this.compiled = new CompiledTypes(classes);
        this.files = files;
        this.type = type;
        this.file = file;
        this.classes = classes;
        this.diagnostics = diagnostics;
    }

    /** One fit for each abstract method that fits; the others are reported. The file is null for inline queries only. */
    public static List<MethodFit> check(
            JavaInterface type,
            @Nullable FileDefinition file,
            JavaClasses classes,
            OuterNames files,
            Dialect dialect,
            Diagnostics diagnostics) {
        return new InterfaceFit(type, file, classes, files, diagnostics)
                .run(dialect, origin -> origin.queriesFor(dialect, diagnostics));
    }

    /** The same, where no inline query uses a file. */
    public static List<MethodFit> check(
            JavaInterface type,
            @Nullable FileDefinition file,
            JavaClasses classes,
            Dialect dialect,
            Diagnostics diagnostics) {
        return check(type, file, classes, OuterNames.NONE, dialect, diagnostics);
    }

    /** For a build, which does not know the database. */
    public static void checkEveryVariant(
            JavaInterface type,
            @Nullable FileDefinition file,
            JavaClasses classes,
            OuterNames files,
            Diagnostics diagnostics) {
        new InterfaceFit(type, file, classes, files, diagnostics).run(Dialect.ASSUMED, FileDefinition::queries);
    }

    private List<MethodFit> run(Dialect dialect, Function<FileDefinition, List<Query>> choose) {
        List<Query> queries = new ArrayList<>();
        for (FileDefinition origin : origins(dialect)) {
            HeaderCheck.checkImports(origin, classes, diagnostics);
            origin.queries().forEach(query -> entries.putIfAbsent(query.name(), new Entry(origin, new ArrayList<>())));
            choose.apply(origin).forEach(query -> entry(query.name()).variants().add(query));
            queries.addAll(origin.queries());
        }
        MethodNames names = new MethodNames(queries);
        List<MethodFit> fits = new ArrayList<>();
        Set<Target> served = new HashSet<>();
        for (JavaMethod method : type.methods()) {
            targetOf(method, names).ifPresent(target -> {
                served.add(target);
                Entry entry = entry(target.query());
                entry.variants()
                        .forEach(query -> fit(method, target.role(), query, entry.origin())
                                .ifPresent(fits::add));
            });
        }
        if (type.generated()) {
            queries.forEach(query -> warnIfUnserved(query, served));
        }
        return List.copyOf(fits);
    }

    private Entry entry(String query) {
        return Objects.requireNonNull(entries.get(query));
    }

    /** The file, then each inline query as a file of its own. */
    private List<FileDefinition> origins(Dialect dialect) {
        List<FileDefinition> origins = new ArrayList<>();
        Map<String, String> texts = new HashMap<>();
        if (file != null) {
            origins.add(file);
        }
        for (JavaMethod method : type.methods()) {
            String text = method.inlineQuery();
            if (text == null) {
                continue;
            }
            String earlier = texts.putIfAbsent(method.name(), text);
            if (earlier == null && !isInFile(method)) {
                new InlineQueries(List.of(method.declaredIn(), type.name()), classes, files)
                        .parse(method.name(), new Source(type.pathOf(method), text), dialect, diagnostics)
                        .ifPresentOrElse(origins::add, () -> brokenInline.add(method.name()));
            } else if (!text.equals(earlier)) {
                brokenInline.add(method.name());
                diagnostics.error(
                        type.locate(method),
                        "there is already a query named '" + method.name() + "'; rename this method or that query");
            }
        }
        return origins;
    }

    private boolean isInFile(JavaMethod method) {
        return file != null
                && file.queries().stream()
                        .anyMatch(query -> Names.key(query.name()).equals(Names.key(method.name())));
    }

    private Optional<Target> targetOf(JavaMethod method, MethodNames names) {
        if (brokenInline.contains(method.name())) {
            return Optional.empty();
        }
        if (method.inlineQuery() != null) {
            Query.Options options =
                    entry(method.name()).origin().queries().get(0).options();
            boolean batch = method.returnType().is(int[].class) && options.batch();
            boolean bulk = options.bulk()
                    && method.parameterTypes().size() == 1
                    && (method.parameterTypes().get(0).takesList()
                            || method.parameterTypes().get(0).is(Set.class))
                    && (method.returnType().is(Scalar.LONG)
                            || method.returnType().takesList());
            return Optional.of(new Target(method.name(), batch ? Role.BATCH : bulk ? Role.BULK : Role.CALL));
        }
        Optional<Target> target = names.find(method.name());
        if (target.isEmpty() && !followsFromAnother(method, names)) {
            diagnostics.error(type.locate(method), noQuery(method, names));
        }
        return target;
    }

    /** Whether it is the batch, bulk, describe or doc method of a call that is itself reported for having no query. */
    private boolean followsFromAnother(JavaMethod method, MethodNames names) {
        return type.methods().stream()
                .map(JavaMethod::name)
                .filter(call -> Stream.of(Role.BATCH, Role.BULK, Role.DESCRIBE, Role.DOC)
                        .anyMatch(role -> MethodNames.wanted(call, role).equals(method.name())))
                .anyMatch(call -> names.find(call).isEmpty());
    }

    private String noQuery(JavaMethod method, MethodNames names) {
        String problem = "method '" + method.name() + "' has no query" + (file == null ? "" : " in " + file.source());
        if (type.generated()) {
            return problem + "\n" + REBUILD;
        }
        for (String query : entries.keySet()) {
            if (MethodNames.wanted(query, Role.BATCH).equals(method.name())) {
                return problem + "; add '-- @batch' to query '" + query + "'";
            }
            if (MethodNames.wanted(query, Role.BULK).equals(method.name())) {
                return problem + "; add '-- @bulk' to query '" + query + "'";
            }
        }
        return problem + Suggestions.didYouMean(method.name(), names.all()) + "\n"
                + (file == null ? "Name a file in @QueryFile" : "Add '-- name:" + method.name() + "' to the file")
                + ", or give the method an @InlineQuery or a default body.";
    }

    private void warnIfUnserved(Query query, Set<Target> served) {
        boolean called = served.contains(new Target(query.name(), Role.CALL));
        boolean noBatch = query.options().batch() && !served.contains(new Target(query.name(), Role.BATCH));
        boolean noBulk = query.options().bulk() && !served.contains(new Target(query.name(), Role.BULK));
        if (!called || noBatch || noBulk) {
            diagnostics.warning(
                    query.at(),
                    type.simpleName() + " is stale: it has no "
                            + (!called ? "method" : noBatch ? "batch method" : "bulk method") + " for query '"
                            + query.name() + "'\n" + REBUILD);
        }
    }

    private Optional<MethodFit> fit(JavaMethod method, Role role, Query query, FileDefinition origin) {
        try {
            ArgumentFit arguments = new ArgumentFit(classes, type.generated(), origin.visibleTypes());
            return Optional.of(
                    switch (role) {
                        case CALL -> call(method, query, completed(arguments.ofCall(query, method)), origin);
                        case BATCH -> batch(method, query, completed(arguments.ofBatch(query, method)));
                        case BULK -> bulk(method, query, completed(arguments.ofBatch(query, method)), origin);
                        case DESCRIBE, DOC -> text(method, role, query);
                    });
        } catch (Misfit misfit) {
            String wanted = switch (role) {
                case CALL -> Signatures.display(query);
                case BATCH -> Signatures.displayBatch(query);
                case BULK -> Signatures.displayBulk(query);
                case DESCRIBE, DOC -> "String " + method.name() + "()";
            };
            diagnostics.error(
                    query.at(),
                    type.simpleName() + "." + method.name() + " does not fit query '" + query.name() + "': "
                            + misfit.getMessage() + "\nthe header: " + wanted + "\nthe method: " + method.display()
                            + "\n"
                            + (type.generated() ? REBUILD : "Change the method or the header so that they agree."));
            return Optional.empty();
        }
    }

    private List<Argument> completed(List<Argument> arguments) {
        return arguments.stream()
                .map(each -> new Argument(compiled.complete(each.parameter(), each.type()), each.index(), each.type()))
                .toList();
    }

    private MethodFit call(JavaMethod method, Query query, List<Argument> arguments, FileDefinition origin)
            throws Misfit {
        ResultFit returned = ResultFit.of(query, method.returnType(), classes, type.generated());
        if (type.generated()) {
            HeaderCheck.checkCount(query, diagnostics);
        }
        Result result = returned.result();
        if (result instanceof Result.Rows rows
                && rows.row().nonNull() instanceof Type.Inferred
                && ArgumentFit.enumNamedLike(returned.rowType(), origin.visibleTypes(), classes)
                                .orElse(null)
                        instanceof Type.Enumeration named) {
            new TypeFit(classes, type.generated(), TypeFit.Flow.FROM_DATABASE)
                    .checkIgnoringNull(named, returned.rowType(), "the row");
            result = rows.withRow(returned.rowType().mayBeNull() ? new Type.Maybe(named) : named);
        }
        if (result instanceof Result.Rows rows) {
            TypeFit fit = new TypeFit(classes, type.generated(), TypeFit.Flow.FROM_DATABASE);
            result = rows.withRow(compiled.completeRow(query, rows.row(), returned.rowType(), fit));
        }
        return new MethodFit(method, Role.CALL, taking(query, arguments), arguments, result, returned.rowType());
    }

    private MethodFit batch(JavaMethod method, Query query, List<Argument> arguments) throws Misfit {
        if (!method.returnType().is(int[].class)) {
            throw new Misfit("a batch returns int[]");
        }
        Result counts = new Result.RowCount(false);
        return new MethodFit(method, Role.BATCH, taking(query, arguments), arguments, counts, method.returnType());
    }

    private MethodFit bulk(JavaMethod method, Query query, List<Argument> arguments, FileDefinition origin)
            throws Misfit {
        JavaType returned = method.returnType();
        if (returned.is(Scalar.LONG)) {
            return new MethodFit(
                    method, Role.BULK, taking(query, arguments), arguments, new Result.RowCount(true), returned);
        }
        if (!returned.takesList() || ((Body.Statement) query.body()).returning() == null) {
            throw new Misfit("a bulk insert returns long, or a List of the rows of its RETURNING");
        }
        MethodFit list = call(method, Signatures.listing(query), arguments, origin);
        Query typed = query.withTypes(list.query().parameters(), query.result());
        return new MethodFit(method, Role.BULK, typed, arguments, list.result(), list.rowType());
    }

    private Query taking(Query query, List<Argument> arguments) {
        PropertyPaths paths = new PropertyPaths(classes, diagnostics);
        arguments.forEach(argument -> paths.check(query, argument));
        return query.withTypes(arguments.stream().map(Argument::parameter).toList(), query.result());
    }

    private static MethodFit text(JavaMethod method, Role role, Query query) throws Misfit {
        if (!method.returnType().is(String.class) || !method.parameterTypes().isEmpty()) {
            throw new Misfit("it takes nothing and returns a String");
        }
        return new MethodFit(method, role, query, List.of(), Signatures.resultOf(query), method.returnType());
    }
}
