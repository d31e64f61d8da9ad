package io.yeshql.internal.definition;

import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Outline;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes whole SQL of one form of a statement that has optional parts. What goes is overwritten with spaces, and is never
 * a placeholder, so that all else keeps its order and its way back to the file.
 */
final class Mending {

    private final StringBuilder sql;
    private final List<Seam> seams;
    private final IdentityHashMap<Node, Seam> broughtBack = new IdentityHashMap<>();
    private final NavigableMap<Integer, SqlPart.Text> insertions = new TreeMap<>();
    private int nextSeam;
    private int omissions;
    private int drops;
    private boolean unfilteredQuery;
    private @Nullable String refusal;
    private @Nullable String unfiltered;

    /** The seams are in the order of the text. */
    Mending(StringBuilder sql, List<Seam> seams) {
        this.sql = sql;
        this.seams = seams;
    }

    RenderedSql apply(RenderedSql written, Syntax syntax) {
        Outline outline = Outline.of(written.sql(), syntax);
        new BracketLevel(this, outline.nodes(), false).mend(sql.length());
        if (unfilteredQuery
                && refusal == null
                && (outline.verb() == Clause.Type.UPDATE || outline.verb() == Clause.Type.DELETE)) {
            refusal = "these arguments leave the WHERE of a sub-query empty, so the " + outline.verb()
                    + " could reach every row";
        }
        NavigableMap<Integer, SqlPart> origins = written.origins();
        for (Map.Entry<Integer, SqlPart.Text> insertion :
                insertions.descendingMap().entrySet()) {
            int offset = insertion.getKey();
            String keyword = insertion.getValue().sql();
            sql.insert(offset, keyword);
            Map<Integer, SqlPart> later = new TreeMap<>(origins.tailMap(offset));
            origins.tailMap(offset).clear();
            later.forEach((start, part) -> origins.put(start + keyword.length(), part));
            origins.put(offset, insertion.getValue());
        }
        return new RenderedSql(sql.toString(), written.uses(), written.keys(), origins, refusal, unfiltered);
    }

    /** Those that have not been passed yet, up to and at an offset. */
    List<Seam> seamsUpTo(int offset) {
        int first = nextSeam;
        while (nextSeam < seams.size() && seams.get(nextSeam).offset() <= offset) {
            omissions += seams.get(nextSeam++).omitted().isEmpty() ? 0 : 1;
        }
        return seams.subList(first, nextSeam);
    }

    /** Whether the next part that is left out lies before this offset, and starts with no connective. */
    boolean omitsOperandBefore(int offset) {
        for (int i = nextSeam; i < seams.size() && seams.get(i).offset() <= offset; i++) {
            if (!seams.get(i).omitted().isEmpty()) {
                return Joints.strength(seams.get(i).omitted().get(0)) == 0;
            }
        }
        return false;
    }

    /** How many parts that were left out have been passed. */
    int omissions() {
        return omissions;
    }

    int drops() {
        return drops;
    }

    /** Of a group, only the brackets go; comments within it stay. */
    void drop(Node node) {
        drops++;
        for (int at = node.start(); at < node.end(); at++) {
            if (node.form() != Node.Form.GROUP || at == node.start() || at == node.end() - 1) {
                sql.setCharAt(at, ' ');
            }
        }
    }

    /** A keyword for a seam, which is written only if it is kept in the end. */
    Node bringBack(String keyword, Seam seam) {
        Node node = new Node(Node.Form.WORD, keyword, -1, seam.offset(), seam.offset(), List.of());
        broughtBack.put(node, seam);
        return node;
    }

    void keep(Node node) {
        Seam seam = broughtBack.get(node);
        if (seam != null) {
            SqlPart.Text before = insertions.get(seam.offset());
            insertions.put(
                    seam.offset(),
                    new SqlPart.Text((before == null ? " " : before.sql()) + node.text() + " ", seam.at()));
        }
    }

    void refuse(String reason) {
        refusal = reason;
    }

    void unfiltered(String verb) {
        unfiltered = verb;
    }

    /** Notes that a SELECT has lost its WHERE, which matters where it chooses the rows of a change. */
    void unfilteredQuery(boolean lost) {
        unfilteredQuery = lost;
    }

    boolean hasUnfilteredQuery() {
        return unfilteredQuery;
    }
}
