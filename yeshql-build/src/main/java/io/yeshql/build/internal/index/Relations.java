package io.yeshql.build.internal.index;

import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.build.internal.infer.SchemaCatalog;
import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.build.internal.nullness.Tables;
import io.yeshql.internal.column.Column;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.TableUse;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the names in a FROM clause stand for in the database. */
final class Relations {

    /** With its ending, a name then has fewer than the 63 characters that every database takes. */
    private static final int LONGEST_STEM = 56;

    private final Dialect dialect;
    private final Describer describer;
    private final SchemaCatalog catalog;
    private final Tables tables;
    private final DatabaseMetaData metaData;
    private final Map<String, Optional<Outline>> views = new HashMap<>();
    private final List<String> suggested = new ArrayList<>();

    Relations(Connection connection, Dialect dialect, Describer describer) throws SQLException {
        this.dialect = dialect;
        this.describer = describer;
        this.catalog = new SchemaCatalog(
                connection, dialect, Vendor.of(dialect).typing().apply(connection));
        this.tables = new Tables(connection);
        this.metaData = connection.getMetaData();
    }

    Dialect dialect() {
        return dialect;
    }

    List<Column> columns(TableUse use) throws SQLException {
        return describer.columnsOf(use).stream().map(Counterpart::column).toList();
    }

    Optional<Outline> view(TableUse use) throws SQLException {
        String path = Nodes.text(use.path());
        Optional<Outline> view = views.get(path);
        if (view == null) {
            view = catalog.viewOf(new TableColumn(schemaOf(use), use.name(), ""));
            views.put(path, view);
        }
        return view;
    }

    /** Empty for what is no base table of the user's, such as a foreign table or one of the catalog. */
    Optional<StoredTable> table(TableUse use) throws SQLException {
        if (!tables.isStored(use.name())) {
            return Optional.empty();
        }
        // A view's SQL names the current schema, which may be called otherwise where the index is needed.
        String schema = schemaOf(use).equals(catalog.schemaOf(new TableColumn("", "", ""))) ? "" : schemaOf(use);
        String name = spelling(Nodes.get(use.path(), use.path().size() - 1));
        Syntax syntax = dialect.syntax();
        return Optional.of(new StoredTable(
                schema, name, (schema.isEmpty() ? "" : syntax.quoted(schema) + ".") + syntax.quoted(name)));
    }

    /** A name in quotes for a new index, which is none of those that exist or have been suggested. */
    String indexName(StoredTable table, Stream<String> words, Set<String> existing) throws SQLException {
        String stem = Stream.concat(Stream.of(table.name()), words)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining("_"))
                .codePoints()
                .map(letter -> Character.isLetterOrDigit(letter) ? letter : '_')
                .limit(LONGEST_STEM)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(existing);
        taken.addAll(suggested);
        String name = stem + "_idx";
        for (int i = 2; taken.contains(name); i++) {
            name = stem + "_idx" + i;
        }
        suggested.add(name);
        return dialect.syntax().quoted(stored(name));
    }

    private String schemaOf(TableUse use) throws SQLException {
        return spelling(Nodes.qualifier(use.path()));
    }

    private String spelling(Node name) throws SQLException {
        return name.form() == Node.Form.QUOTED_NAME ? name.name() : stored(name.name());
    }

    private String stored(String unquoted) throws SQLException {
        if (metaData.storesUpperCaseIdentifiers()) {
            return unquoted.toUpperCase(Locale.ROOT);
        }
        return metaData.storesLowerCaseIdentifiers() ? unquoted.toLowerCase(Locale.ROOT) : unquoted;
    }
}
