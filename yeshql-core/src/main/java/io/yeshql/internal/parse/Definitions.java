package io.yeshql.internal.parse;

import io.yeshql.internal.definition.ColumnType;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.definition.UsedFile;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.Directive.Kind;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The types, fragments and columns that one file can name: its own, and those of the files that it uses. */
final class Definitions {

    final String name;
    final Source source;
    final TypeScope scope;
    final Expander expander;
    final List<Type.Declared> types;

    private final Report report;
    private final Map<String, UsedFile> uses = new LinkedHashMap<>();
    private final Map<String, ColumnType> columns = new LinkedHashMap<>();

    Definitions(String name, FileLayout layout, Report report, Uses others) {
        this.name = name;
        this.source = report.source();
        this.report = report;
        this.scope = new TypeScope(report, layout.dialect, others.outer());
        this.expander = new Expander(report, others.maxBytes());
        each(layout, Set.of(Kind.USE), directive -> use(directive, layout.dialect, others));
        each(layout, Set.of(Kind.FRAGMENT), expander::add);
        each(layout, Set.of(Kind.IMPORT, Kind.ENUM, Kind.ROW, Kind.CHOICE), scope::add);
        this.types = scope.declaredTypes();
        each(layout, Set.of(Kind.COLUMN), directive -> {
            ColumnType column = Options.column(directive.arguments(), scope);
            add(column, column.at());
        });
    }

    List<UsedFile> uses() {
        return List.copyOf(uses.values());
    }

    List<ColumnType> columns() {
        return List.copyOf(columns.values());
    }

    private void each(FileLayout layout, Set<Kind> kinds, Consumer<Directive> step) {
        for (Directive directive : layout.declarations) {
            try {
                if (kinds.contains(directive.kind())) {
                    step.accept(directive);
                }
            } catch (Mistake mistake) {
                mistake.reportTo(report);
            }
        }
    }

    private void use(Directive directive, Dialect dialect, Uses others) {
        Cursor cursor = directive.arguments();
        Location at = cursor.location();
        Definitions used = others.read(Options.fileName(cursor), at, dialect, report);
        if (used == null) {
            scope.missSome();
            return;
        }
        for (UsedFile further : used.uses.values()) {
            uses.putIfAbsent(further.name(), new UsedFile(further.name(), further.source(), at, further.types()));
        }
        uses.putIfAbsent(used.name, new UsedFile(used.name, used.source, at, used.types));
        scope.addAll(used.scope, at);
        expander.addAll(used.expander, at);
        used.columns.values().forEach(column -> add(column, at));
    }

    private void add(ColumnType column, Location at) {
        ColumnType other = columns.putIfAbsent(column.spelling().toLowerCase(Locale.ROOT), column);
        if (other != null && !other.at().equals(column.at())) {
            report.error(
                    at,
                    "the column '" + column.spelling() + "' already has a type, from "
                            + other.at().fileAndLine());
        }
    }
}
