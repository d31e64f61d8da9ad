package io.yeshql.internal.definition;

import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import java.util.List;

/** Keeps optional parts from taking away the filter of an UPDATE or DELETE, or all that an UPDATE sets. */
final class ChangeGuard {

    private boolean filterCut;
    private boolean filterMended;
    private boolean setOmitted;

    /** Notes the keyword of a clause on a line that was left out. */
    void omitted(String clause) {
        filterCut |= clause.equals("WHERE");
        setOmitted |= clause.equals("SET");
    }

    /** Notes what happened within the WHERE. */
    void inFilter(boolean cut, boolean mended) {
        filterCut |= cut;
        filterMended |= mended;
    }

    /** Of what remains of one level. */
    void judge(List<Node> kept, Mending mending) {
        String verb = verbOf(kept);
        int set = find(kept, "SET");
        boolean emptied = set < kept.size() ? Joints.closes(kept, set + 1) : setOmitted;
        if (emptied
                && Nodes.find(kept, 0, "UPDATE") < kept.size()
                && !verb.equals("SELECT")
                && mending.omissions() > 0) {
            mending.refuse("these arguments leave the UPDATE with nothing to set");
        }
        if (verb.equals("SELECT") && filterMended && filterCut && alwaysHolds(filterOf(kept))) {
            mending.unfilteredQuery(true);
        }
        if ((verb.equals("UPDATE") || verb.equals("DELETE")) && filterCut && alwaysHolds(filterOf(kept))) {
            if (filterMended) {
                mending.refuse("these arguments leave the WHERE of the " + verb + " empty, so it would "
                        + (verb.equals("UPDATE") ? "change" : "remove") + " every row");
            } else {
                mending.unfiltered(verb);
            }
        }
    }

    /** After any WITH or EXPLAIN. An upsert is an INSERT, and changes no row that it does not name. */
    private static String verbOf(List<Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i).is("SELECT", "INSERT", "REPLACE", "MERGE", "UPDATE", "DELETE")
                    && !Nodes.at(nodes, i + 1, "AS")) {
                return nodes.get(i).word();
            }
        }
        return "";
    }

    private static int find(List<Node> nodes, String clause) {
        int i = 0;
        while (i < nodes.size() && !Joints.clauseAt(nodes, i).equals(clause)) {
            i++;
        }
        return i;
    }

    private static List<Node> filterOf(List<Node> nodes) {
        List<Node> rest = Nodes.from(nodes, find(nodes, "WHERE") + 1);
        int end = 0;
        while (!Joints.closes(rest, end)) {
            end++;
        }
        return rest.subList(0, end);
    }

    /** No condition, or the likes of {@code 1 = 1} and {@code TRUE}, by which a WHERE is kept from being empty. */
    private static boolean alwaysHolds(List<Node> nodes) {
        boolean all = true;
        for (int start = 0; start < nodes.size(); ) {
            int end = Nodes.find(nodes, start, "AND", "OR");
            all &= isTruth(nodes.subList(start, end));
            if (Nodes.at(nodes, end, "OR")) {
                if (all) {
                    return true;
                }
                all = true;
            }
            start = end + 1;
        }
        return all;
    }

    private static boolean isTruth(List<Node> term) {
        Node first = Nodes.get(term, 0);
        if (term.size() == 1) {
            return first.isParenthesised()
                    ? alwaysHolds(first.children())
                    : first.is("TRUE") || first.text().equals("1");
        }
        int sign = Nodes.find(term, 0, "=");
        List<Node> left = term.subList(0, sign);
        return sign < term.size()
                && Nodes.same(left, Nodes.from(term, sign + 1))
                && Nodes.deep(left).stream().noneMatch(Node::isPlaceholder);
    }
}
