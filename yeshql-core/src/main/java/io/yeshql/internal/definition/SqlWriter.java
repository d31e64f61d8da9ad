package io.yeshql.internal.definition;

import io.yeshql.internal.definition.Selection.Expansion;
import io.yeshql.internal.definition.Selection.Fixed;
import io.yeshql.internal.definition.Selection.Spread;
import io.yeshql.internal.definition.SqlPart.Conditional;
import io.yeshql.internal.definition.SqlPart.In;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import io.yeshql.internal.definition.SqlPart.Text;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.text.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Joins the parts that a selection keeps into positional SQL. */
final class SqlWriter {

    private final Dialect dialect;
    private final Selection selection;
    private final StringBuilder sql = new StringBuilder();
    private final List<RenderedSql.Use> uses = new ArrayList<>();
    private final NavigableMap<Integer, SqlPart> origins = new TreeMap<>();
    private final List<Seam> seams = new ArrayList<>();

    SqlWriter(Dialect dialect, Selection selection) {
        this.dialect = dialect;
        this.selection = selection;
    }

    RenderedSql finish(Body.@Nullable Keys keys) {
        RenderedSql written = new RenderedSql(sql.toString(), List.copyOf(uses), keys, origins);
        return seams.isEmpty() ? written : new Mending(sql, seams).apply(written, dialect.syntax());
    }

    void write(List<SqlPart> parts) {
        write(parts, false);
    }

    private void write(List<SqlPart> parts, boolean loneItem) {
        for (SqlPart part : parts) {
            if (part instanceof Text text) {
                write(text);
            } else if (part instanceof Placeholder placeholder) {
                write(placeholder, loneItem ? selection.expandItem(placeholder) : selection.expand(placeholder));
            } else if (part instanceof In in) {
                write(in);
            } else if (part instanceof Conditional conditional) {
                write(conditional);
            }
        }
    }

    private void write(Conditional conditional) {
        Location at = conditional.test().at();
        if (selection.includes(conditional) == conditional.otherwise()) {
            StringBuilder omitted = new StringBuilder();
            spell(conditional.parts(), omitted);
            seams.add(new Seam(
                    sql.length(),
                    Outline.of(omitted.toString(), dialect.syntax()).nodes(),
                    at));
            return;
        }
        seams.add(new Seam(sql.length(), List.of(), at));
        write(conditional.parts());
        seams.add(new Seam(sql.length(), List.of(), at));
    }

    /** Enough of what is left out to tell its keywords and connectives. Its arguments need not be there. */
    private static void spell(List<SqlPart> parts, StringBuilder out) {
        for (SqlPart part : parts) {
            if (part instanceof Conditional inner) {
                spell(inner.parts(), out);
            } else {
                out.append(part instanceof Text text ? text.sql() : part instanceof In ? " IN (0)" : " 0 ");
            }
        }
    }

    private void write(Text text) {
        origins.put(sql.length(), text);
        sql.append(text.sql());
    }

    private void write(Placeholder placeholder, Expansion expansion) {
        origins.put(sql.length(), placeholder);
        if (expansion instanceof Fixed fixed) {
            sql.append(fixed.sql());
            return;
        }
        uses.add(new RenderedSql.Use(placeholder, expansion));
        if (expansion instanceof Spread spread) {
            String element = spread.width() == 1 ? "?" : "(" + repeat("?", spread.width()) + ")";
            sql.append(repeat(element, spread.size()));
        } else {
            sql.append('?');
        }
    }

    private void write(In in) {
        List<In.Item> kept = new ArrayList<>();
        int width = 1;
        for (In.Item item : in.items()) {
            Spread empty = emptyList(item);
            if (empty == null) {
                kept.add(item);
            } else {
                width = empty.width();
            }
        }
        if (kept.isEmpty()) {
            writeEmpty(in, width);
            return;
        }
        write(in.opening());
        for (int i = 0; i < kept.size(); i++) {
            sql.append(i == 0 ? "" : ",");
            write(kept.get(i).parts(), kept.get(i).alone());
        }
        sql.append(')');
    }

    private @Nullable Spread emptyList(In.Item item) {
        for (SqlPart part : item.parts()) {
            if (item.alone()
                    && part instanceof Placeholder placeholder
                    && selection.expandItem(placeholder) instanceof Spread spread
                    && spread.size() == 0) {
                return spread;
            }
        }
        return null;
    }

    private void writeEmpty(In in, int width) {
        origins.put(sql.length(), in.opening());
        sql.append(dialect.syntax().emptyIn(in.negated(), repeat("NULL", width)));
    }

    private static String repeat(String text, int times) {
        return String.join(", ", Collections.nCopies(times, text));
    }
}
