package io.yeshql.internal.definition;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One query file.
 *
 * @param name such as {@code books} or {@code billing.invoices}
 * @param types what its directives declare, in their order
 * @param queries in the file's order, with every {@code @dialect} variant; variants of one name have one signature
 * @param uses every file whose definitions it can name, each after those that it uses in turn
 * @param columns the {@code @column}s of tables: those of the files that it uses, then its own
 */
public record FileDefinition(
        String name,
        Source source,
        String doc,
        @Nullable Template template,
        List<Type.Declared> types,
        List<Query> queries,
        List<UsedFile> uses,
        List<ColumnType> columns) {

    /** A file that uses no other. To change a file that was parsed, call {@link #withTypes}. */
    public FileDefinition(
            String name,
            Source source,
            String doc,
            @Nullable Template template,
            List<Type.Declared> types,
            List<Query> queries) {
        this(name, source, doc, template, types, queries, List.of(), List.of());
    }

    /** With what a build has inferred. The types are those to generate in this file's interface. */
    public FileDefinition withTypes(List<Type.Declared> newTypes, List<Query> newQueries) {
        return new FileDefinition(name, source, doc, template, newTypes, newQueries, uses, columns);
    }

    /**
     * With components in each open row, its own or another file's, wherever it stands.
     *
     * @param components gives none for a row that is to stay open
     */
    public FileDefinition withRows(Function<Type.Row, List<Type.Component>> components) {
        RowFilling filling = new RowFilling(components);
        return new FileDefinition(
                name,
                source,
                doc,
                template,
                filling.in(types),
                queries.stream().map(filling::in).toList(),
                uses.stream()
                        .map(used -> new UsedFile(used.name(), used.source(), used.at(), filling.in(used.types())))
                        .toList(),
                columns);
    }

    /** Every type that its headers can name: its own, then those of the files that it uses. */
    public List<Type.Declared> visibleTypes() {
        List<Type.Declared> all = new ArrayList<>(types);
        uses.forEach(used -> all.addAll(used.types()));
        return all;
    }

    /** The other file in whose interface a type is generated; empty for one of this file's. */
    public Optional<UsedFile> ownerOf(Type.Declared type) {
        return uses.stream()
                .filter(used -> used.source().equals(type.at().source()))
                .filter(used -> types.stream()
                        .noneMatch(own ->
                                own.name().equals(type.name()) && own.at().equals(type.at())))
                .findFirst();
    }

    /** {@code @template}. */
    public record Template(String bean, Location at) {}

    /** The variants of each name. */
    public Collection<List<Query>> variants() {
        Map<String, List<Query>> byName = new LinkedHashMap<>();
        for (Query query : queries) {
            byName.computeIfAbsent(query.name(), name -> new ArrayList<>()).add(query);
        }
        return byName.values();
    }

    /**
     * One query for each name: the variant for this database, else the one that names none. The database is known
     * now, so this also reports their {@link Query#doubts()}.
     */
    public List<Query> queriesFor(Dialect dialect, Diagnostics diagnostics) {
        List<Query> chosen = new ArrayList<>();
        for (List<Query> variants : variants()) {
            Query first = variants.get(0);
            variant(variants, dialect.id())
                    .or(() -> Optional.of(dialect.syntax().relative())
                            .filter(id -> !id.isEmpty())
                            .flatMap(id -> variant(variants, id)))
                    .or(() -> variant(variants, ""))
                    .ifPresentOrElse(
                            chosen::add,
                            () -> diagnostics.error(
                                    first.at(),
                                    "query '" + first.name() + "' has no variant for the database in use; add one with"
                                            + " '-- @dialect " + dialect.id() + "', or one with no @dialect"));
        }
        for (Query query : chosen) {
            if (query.lexedAs().id().equals(dialect.id())) {
                query.doubts().forEach(diagnostics::add);
            }
        }
        return chosen;
    }

    private static Optional<Query> variant(List<Query> variants, String id) {
        for (Query query : variants) {
            Dialect named = query.options().variant();
            if (id.equals(named == null ? "" : named.id())) {
                return Optional.of(query);
            }
        }
        return Optional.empty();
    }
}
