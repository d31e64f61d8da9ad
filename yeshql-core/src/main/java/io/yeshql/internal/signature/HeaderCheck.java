package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.RowSource;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.text.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What can be wrong with headers that parse. */
public final class HeaderCheck {

    private HeaderCheck() {}

    /** Each use of one of the application's classes in a file. */
    public static List<Type.Imported> imports(FileDefinition file) {
        return mentions(file, Type.Imported.class);
    }

    /** Each use of a declared type in a file, which may be another file's. */
    public static List<Type.Declared> declaredTypes(FileDefinition file) {
        return mentions(file, Type.Declared.class);
    }

    private static <T extends Type> List<T> mentions(FileDefinition file, Class<T> kind) {
        List<Type> leaves = new ArrayList<>();
        for (Type type : file.types()) {
            if (type instanceof Type.Row row) {
                row.components().forEach(component -> addLeaves(component.type(), leaves));
            }
        }
        file.queries().forEach(query -> leaves.addAll(leavesOf(query)));
        file.columns().forEach(column -> addLeaves(column.type(), leaves));
        return leaves.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static void checkImports(FileDefinition file, JavaClasses classes, Diagnostics diagnostics) {
        file.queries().stream()
                .filter(query -> query.result().isPaged())
                .forEach(query -> Paging.check(query, classes, diagnostics));
        Map<String, Boolean> exists = new HashMap<>();
        for (Type.Imported type : imports(file)) {
            if (!exists.computeIfAbsent(
                    type.className(), name -> classes.find(javaType(type)).isPresent())) {
                diagnostics.error(type.at(), "there is no class '" + type.className() + "' on the class path");
            }
        }
    }

    static JavaType javaType(Type.Imported type) {
        return new JavaType(type.className(), List.of(), JavaType.Nullness.NON_NULL);
    }

    /** Reports a {@code _} that nothing has filled in. */
    public static void checkComplete(Query query, Diagnostics diagnostics) {
        if (leavesOf(query).stream().anyMatch(Type.Inferred.class::isInstance)) {
            diagnostics.error(
                    query.at(),
                    "nothing says what '_' stands for in query '" + query.name() + "'\n"
                            + "Write the type in its place, add yeshql-maven-plugin (in Gradle, io.yeshql) with a <database> to infer it,"
                            + " or give the file a hand-written @QueryFile interface.");
        }
    }

    /** Reports each {@code @row} whose components nothing has filled in. */
    public static void checkComplete(List<Type.Declared> types, Diagnostics diagnostics) {
        for (Type.Declared type : types) {
            if (type instanceof Type.Row row && row.isOpen()) {
                diagnostics.error(
                        row.at(),
                        "nothing says what the components of @row " + row.name() + " are\n"
                                + "Add yeshql-maven-plugin (in Gradle, io.yeshql) with a <database> to take them from "
                                + (row.source() instanceof RowSource.Table table
                                        ? "the table " + table.name()
                                        : "the queries that return it")
                                + ", or list them, as in '(id :: Long, name :: String)'.");
            }
        }
    }

    /** For a file with no interface, which has no record to stand in for an open row of another file. */
    public static void checkUsedRows(FileDefinition file, Diagnostics diagnostics) {
        List<Type> pending = new ArrayList<>(declaredTypes(file));
        Set<String> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            if (pending.remove(pending.size() - 1) instanceof Type.Row row && seen.add(row.name())) {
                checkComplete(List.of(row), diagnostics);
                row.components().forEach(component -> addLeaves(component.type(), pending));
            }
        }
    }

    /** A hand-written method gives such a query its result; in every other case it returns a useless count. */
    static void checkCount(Query query, Diagnostics diagnostics) {
        if (query.result() instanceof Result.Unstated && query.body() instanceof Body.Statement sql && sql.select()) {
            diagnostics.warning(
                    query.at(),
                    "query '" + query.name() + "' has no result, so it returns the number of rows changed, which for a"
                            + " SELECT is 0; state one, such as ':: One Long' or ':: [String]'");
        }
    }

    private static List<Type> leavesOf(Query query) {
        List<Type> leaves = new ArrayList<>();
        for (Parameter parameter : query.parameters()) {
            addLeaves(parameter.headerType(), leaves);
        }
        query.columns().forEach(column -> addLeaves(column.type(), leaves));
        query.properties().forEach(property -> addLeaves(property.type(), leaves));
        if (query.result() instanceof Result.Rows rows) {
            addLeaves(rows.row(), leaves);
            if (rows.key() != null) {
                addLeaves(rows.key(), leaves);
            }
        }
        return leaves;
    }

    /** Stops at a declared row, whose components are visited once, from the file's list of types. */
    private static void addLeaves(Type type, List<Type> leaves) {
        if (type instanceof Type.Maybe maybe) {
            addLeaves(maybe.type(), leaves);
        } else if (type instanceof Type.ListOf list) {
            addLeaves(list.element(), leaves);
        } else if (type instanceof Type.Json json) {
            addLeaves(json.content(), leaves);
        } else if (type instanceof Type.Tuple tuple) {
            tuple.components().forEach(component -> addLeaves(component.type(), leaves));
        } else {
            leaves.add(type);
        }
    }
}
