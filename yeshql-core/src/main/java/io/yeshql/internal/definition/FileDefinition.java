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
import org.jspecify.annotations.Nullable;

/**
 * One query file.
 *
 * @param name such as {@code users} or {@code billing.invoices}
 * @param types what its directives declare, in their order
 * @param queries in the file's order, with every {@code @dialect} variant; variants of one name have one signature
 */
public record FileDefinition(
        String name,
        Source source,
        String doc,
        @Nullable Template template,
        List<Type.Declared> types,
        List<Query> queries) {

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

    /** One query for each name: the variant for this database, else the one that names none. */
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
