package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.ColumnType;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Suggestions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts query files before a database. */
public final class Examiner implements AutoCloseable {

    private final Dialect dialect;
    private final Diagnostics diagnostics;
    private final Judge judge;
    private int checked;
    private int unchecked;

    /** The connection is in auto-commit mode, and stays open. */
    public Examiner(Connection connection, Dialect dialect, Diagnostics diagnostics) throws SQLException {
        this.dialect = dialect;
        this.diagnostics = diagnostics;
        this.judge = Judge.on(connection, dialect);
    }

    /**
     * Checks the queries of one file that uses no other.
     *
     * @param infer whether to fill in, in the file that is returned, what the headers leave out
     */
    public FileDefinition examine(FileDefinition file, boolean infer) throws SQLException {
        return examine(List.of(file), any -> infer).get(0);
    }

    /** The same for files that may use each other. They come back in their order. */
    public List<FileDefinition> examine(List<FileDefinition> files, Predicate<FileDefinition> infer)
            throws SQLException {
        Map<String, TypeMapping> mappings = new HashMap<>();
        Function<FileDefinition, TypeMapping> newMapping = file -> new TypeMapping(
                file,
                judge,
                file.uses().stream()
                        .map(used -> mappings.get(used.name()))
                        .filter(Objects::nonNull)
                        .toList());
        Map<Type.Row, List<Type.Component>> rows = new HashMap<>();
        OpenRows open = new OpenRows(judge, files, newMapping, diagnostics);
        // A file uses more than any that it uses, and so comes after them.
        for (FileDefinition file : files.stream()
                .sorted(Comparator.comparing(each -> each.uses().size()))
                .toList()) {
            TypeMapping mapping = newMapping.apply(file);
            mappings.put(file.name(), mapping);
            for (Type.Declared type : file.types()) {
                if (type instanceof Type.Row row && row.isOpen() && infer.test(file)) {
                    rows.put(row, open.componentsOf(row, file, mapping));
                }
            }
            mapping.endOfRows();
        }
        List<FileDefinition> typed = new ArrayList<>();
        for (FileDefinition file : files) {
            FileDefinition filled = file.withRows(row -> rows.getOrDefault(row, List.of()));
            typed.add(examine(filled, Objects.requireNonNull(mappings.get(file.name())), infer.test(file)));
        }
        return typed;
    }

    private FileDefinition examine(FileDefinition file, TypeMapping mapping, boolean infer) throws SQLException {
        // Such a file belongs to another data source, whose schema this database does not have.
        if (file.template() != null) {
            unchecked += file.variants().size();
            file.queries().forEach(query -> requireRow(query, infer, "its file has a @template"));
            return file;
        }
        for (ColumnType column : file.columns()) {
            requireColumn(column);
        }
        Map<String, Query> typed = new HashMap<>();
        for (Query query : file.queriesFor(dialect, diagnostics)) {
            typed.put(query.name(), examine(query, mapping, infer));
        }
        List<Query> queries = file.queries().stream()
                .map(variant -> withTypesOf(typed.getOrDefault(variant.name(), variant), variant))
                .toList();
        return file.withTypes(
                Stream.concat(file.types().stream(), mapping.madeEnums().stream())
                        .toList(),
                queries);
    }

    private void requireColumn(ColumnType declared) throws SQLException {
        List<String> path = declared.table();
        String table = path.get(path.size() - 1);
        List<String> names = judge.catalog()
                .columnsBeside(
                        new TableColumn(path.size() > 1 ? path.get(path.size() - 2) : "", table, declared.column()));
        if (names.stream().noneMatch(declared.column()::equalsIgnoreCase)) {
            diagnostics.error(
                    declared.at(),
                    names.isEmpty()
                            ? "the database has no table or view '" + String.join(".", path) + "'"
                            : "'" + table + "' has no column '" + declared.column() + "'"
                                    + Suggestions.didYouMean(declared.column(), names));
        }
    }

    private static Query withTypesOf(Query typed, Query variant) {
        return variant.withTypes(typed.parameters(), hasBlank(variant) ? typed.result() : variant.result());
    }

    private Query examine(Query query, TypeMapping mapping, boolean infer) throws SQLException {
        if (!query.isChecked()) {
            unchecked++;
            requireRow(query, infer, "it is @unchecked");
            return query;
        }
        Forms forms = new Forms(query, judge);
        List<Form> trials = forms.trials();
        if (isRejected(query, trials)) {
            checked++;
            return query;
        }
        if (trials.stream().allMatch(form -> form.description() instanceof Description.Described)) {
            checked++;
        } else {
            unchecked++;
        }
        int errors = diagnostics.errorCount();
        List<Parameter> parameters = infer
                ? new ParameterInference(query, forms, mapping, judge, diagnostics).parameters()
                : query.parameters();
        // The row is described once the parameter that has been reported is declared.
        boolean blocked = judge.typing().settlesParameters()
                && diagnostics.errorCount() > errors
                && trials.get(0).description() instanceof Description.Unverified;
        Result result = query.result();
        if (infer && !blocked && result instanceof Result.Rows rows && hasBlank(query)) {
            result = new RowInference(query.withTypes(parameters, result), rows.shape(), mapping, judge, diagnostics)
                    .result(forms);
        }
        DeclaredTypes declared = new DeclaredTypes(query, mapping, dialect, diagnostics);
        DeclaredArguments arguments = new DeclaredArguments(judge, diagnostics);
        for (Form form : trials) {
            arguments.check(form);
            judge.describer()
                    .nameTakenForString(query, form.sql())
                    .ifPresent(why -> diagnostics.warning(query.at(), "query '" + query.name() + "' " + why));
            if (result instanceof Result.Rows rows && !OpenRows.isOpen(rows.row())) {
                declared.checkResult(rows, form.columns());
            }
        }
        if (query.result() instanceof Result.Rows rows && !OpenRows.isOpen(rows.row())) {
            new TableRowNulls(query, forms, judge, diagnostics).check(rows.row());
        }
        return query.withTypes(parameters, result);
    }

    private boolean isRejected(Query query, List<Form> trials) {
        Set<String> reported = new HashSet<>();
        for (Form form : trials) {
            if (form.description() instanceof Description.Rejected rejected && reported.add(rejected.message())) {
                String which = form.equals(trials.get(0)) ? "" : form.asOtherForm();
                diagnostics.error(
                        Objects.requireNonNullElse(rejected.at(), query.at()),
                        "the database rejects query '" + query.name() + "': " + rejected.message() + which);
            }
        }
        return !reported.isEmpty();
    }

    private void requireRow(Query query, boolean infer, String reason) {
        if (infer && hasBlank(query)) {
            diagnostics.error(
                    query.at(),
                    "cannot infer the row of query '" + query.name() + "': " + reason
                            + ", so the database is not asked\nWrite the row in place of '_'.");
        }
    }

    private static boolean hasBlank(Query query) {
        return query.result() instanceof Result.Rows rows && rows.row() instanceof Type.Inferred;
    }

    /** For the log. */
    public String summary() {
        return "Checked " + checked + (checked == 1 ? " query" : " queries") + " against " + dialect.id()
                + (unchecked == 0 ? "" : "; " + unchecked + " more could not be checked or were left out");
    }

    @Override
    public void close() throws SQLException {
        judge.describer().close();
    }
}
