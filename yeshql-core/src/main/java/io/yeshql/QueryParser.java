package io.yeshql;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.QueryView;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.ClassPathFiles;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Parses the text of a query file, with no database and no Spring. A file that it names in {@code @use} is found below
 * {@code queries} on the class path.
 *
 * <pre>{@code
 * for (QueryDefinition query : QueryParser.parse("users", Files.readString(path))) {
 *     System.out.println(query.name() + ": " + query.describe());
 * }
 * }</pre>
 */
public final class QueryParser {

    private QueryParser() {}

    /**
     * Parses as a build does: as standard SQL with PostgreSQL's extensions, unless {@code @dialect} says otherwise.
     *
     * @param name what messages call the text, and the name of a query that has none
     * @param text the content of a query file
     * @return the queries in their order, with every {@code @dialect} variant
     * @throws QueryFileException if the text has mistakes; the message lists them all, with line and column
     */
    public static List<QueryDefinition> parse(String name, String text) {
        Diagnostics diagnostics = new Diagnostics();
        return views(file(name, text, Dialect.ASSUMED, diagnostics).queries(), diagnostics);
    }

    /**
     * Parses as an application does that runs on the given database.
     *
     * @param name what messages call the text, and the name of a query that has none
     * @param text the content of a query file
     * @param dialect a name that {@code @dialect} takes, such as {@code mariadb}
     * @return the queries in their order, each as its variant for that database
     * @throws QueryFileException if the text has mistakes
     * @throws IllegalArgumentException if the dialect is unknown
     */
    public static List<QueryDefinition> parse(String name, String text, String dialect) {
        Dialect named =
                Dialect.withId(dialect).orElseThrow(() -> new IllegalArgumentException(Dialect.unknown(dialect)));
        Diagnostics diagnostics = new Diagnostics();
        return views(file(name, text, named, diagnostics).queriesFor(named, diagnostics), diagnostics);
    }

    private static FileDefinition file(String name, String text, Dialect dialect, Diagnostics diagnostics) {
        boolean extension = name.regionMatches(true, name.length() - 4, ".sql", 0, 4);
        String bare = name.substring(name.lastIndexOf('/') + 1, name.length() - (extension ? 4 : 0));
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
        long maxBytes = SourceDecoder.DEFAULT_MAX_BYTES;
        ClassPathFiles files =
                new ClassPathFiles(loader::getResourceAsStream, Map.of(), StandardCharsets.UTF_8, maxBytes);
        return FileParser.parse(bare, new Source(name, text), dialect, diagnostics, maxBytes, files);
    }

    private static List<QueryDefinition> views(List<Query> queries, Diagnostics diagnostics) {
        diagnostics.throwIfErrors();
        return queries.stream().<QueryDefinition>map(QueryView::new).toList();
    }
}
