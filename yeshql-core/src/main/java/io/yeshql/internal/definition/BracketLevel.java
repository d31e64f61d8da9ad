package io.yeshql.internal.definition;

import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import java.util.ArrayList;
import java.util.List;

/**
 * Mends one level of brackets in a form of a statement. It acts only at a seam, and only where the SQL is broken there,
 * or where a clause has lost its keyword.
 */
final class BracketLevel {

    private final Mending mending;
    private final List<Node> nodes;
    private final boolean isCondition;
    private final List<Node> kept = new ArrayList<>();
    private final ChangeGuard guard = new ChangeGuard();
    private String clause = "";
    private boolean atSeam;

    /** A bit for each CASE around this place, set while a BETWEEN there waits for its AND. */
    private long betweens;

    /** The level is a condition if it is in parentheses where one is expected. */
    BracketLevel(Mending mending, List<Node> nodes, boolean isCondition) {
        this.mending = mending;
        this.nodes = nodes;
        this.isCondition = isCondition;
    }

    /** What remains of its nodes. The last of its seams is before the offset. */
    List<Node> mend(int end) {
        for (int i = 0; i <= nodes.size(); i++) {
            int drops = mending.drops();
            int omissions = mending.omissions();
            boolean cut = passSeams(i, i < nodes.size() ? nodes.get(i).start() : end);
            boolean inWhere = clause.equals("WHERE");
            int omissionsBefore = cut ? omissions : mending.omissions();
            boolean givesValue = clause.equals("SET");
            boolean unfiltered = mending.hasUnfilteredQuery();
            step(i);
            if (givesValue) {
                mending.unfilteredQuery(unfiltered);
            }
            if (inWhere) {
                guard.inFilter(mending.omissions() > omissionsBefore, mending.drops() > drops);
            }
        }
        kept.forEach(mending::keep);
        guard.judge(kept, mending);
        return kept;
    }

    /** Tells whether something of the present clause was left out before the node at this index. */
    private boolean passSeams(int i, int offset) {
        List<Node> omitted = new ArrayList<>();
        Seam last = null;
        for (Seam seam : mending.seamsUpTo(offset)) {
            atSeam = true;
            omitted.addAll(seam.omitted());
            last = seam.omitted().isEmpty() ? last : seam;
        }
        if (last == null) {
            return false;
        }
        String lost = omitted.get(0).is("ON") ? "ON" : "";
        for (int at = 0; at < omitted.size(); at++) {
            followBetween(omitted.get(at));
            String opened = Joints.clauseAt(omitted, at);
            guard.omitted(opened);
            lost = opened.isEmpty() ? lost : opened;
        }
        if (!lost.equals(clause) && continues(lost, omitted, i) && !(lost.equals("ON") && isJoined())) {
            for (String word : lost.split(" ", -1)) {
                add(mending.bringBack(word, last));
            }
        }
        return !Joints.closes(omitted, 0);
    }

    /** Whether what follows belongs to a clause whose keyword was left out. */
    private boolean continues(String lost, List<Node> omitted, int i) {
        boolean conditions = Joints.filters(lost) || lost.equals("ON");
        if (!conditions && !Joints.isOptional(lost) && !lost.equals("SET")) {
            return false;
        }
        Node next = Nodes.get(nodes, i);
        int last = omitted.size() - 1;
        if (Joints.strength(next) > 0) {
            return Joints.isLogical(next) == conditions;
        }
        return !Joints.closes(nodes, i)
                && (Joints.strength(omitted.get(last)) > 0
                        || Joints.clauseAt(omitted, last).equals(lost));
    }

    /** Whether the last join has its ON, or there is none. */
    private boolean isJoined() {
        for (int i = kept.size() - 1; i >= 0; i--) {
            if (kept.get(i).is("ON", "JOIN")) {
                return kept.get(i).is("ON");
            }
        }
        return true;
    }

    private void step(int i) {
        Node node = Nodes.get(nodes, i);
        if (followBetween(node)) {
            node = new Node(node.form(), "BETWEEN AND", node.index(), node.start(), node.end(), List.of());
        }
        if (atSeam && !settle(node, closes(i))) {
            mending.drop(node);
            return;
        }
        if (node.form() == Node.Form.GROUP) {
            group(node, Joints.closes(nodes, i + 1) || Joints.strength(Nodes.get(nodes, i + 1)) > 0);
        } else if (i < nodes.size()) {
            add(node);
            atSeam = false;
        }
    }

    /** Before a comma, RETURNING is a column, unless what stood between them was left out. */
    private boolean closes(int i) {
        if (!Nodes.at(nodes, i, "RETURNING") || !Nodes.at(nodes, i + 1, ",")) {
            return Joints.closes(nodes, i);
        }
        return mending.omitsOperandBefore(nodes.get(i + 1).start());
    }

    /** Tells whether it is the AND of a BETWEEN. */
    private boolean followBetween(Node node) {
        boolean awaited = node.is("AND") && (betweens & 1) != 0;
        betweens = switch (node.word()) {
            case "CASE" -> betweens << 1;
            case "END" -> betweens > 1 ? betweens >>> 1 : betweens;
            case "BETWEEN" -> betweens | 1;
            case "AND" -> betweens & ~1L;
            default -> betweens;
        };
        return awaited;
    }

    /** Drops what has lost its operand before the next node, and tells whether that node itself stays. */
    private boolean settle(Node next, boolean closes) {
        int strength = Joints.strength(next);
        if (strength == 0 && !closes) {
            return true;
        }
        while (last().is("NOT") && Joints.expectsCondition(kept, isCondition)) {
            dropLast();
        }
        if (Joints.strength(last()) > 0) {
            // Of two connectives the weaker stays, since the operand belonged to the stronger.
            if (!closes && Joints.strength(last()) <= strength) {
                return false;
            }
            dropLast();
        }
        if (closes && Joints.isOptional(Joints.clauseAt(kept, kept.size() - 1))) {
            boolean twoWords = last().is("BY");
            dropLast();
            if (twoWords) {
                dropLast();
            }
        }
        return closes || !Joints.opens(kept);
    }

    /** One that became empty goes if it is a whole condition, or the FILTER of an aggregate. */
    private void group(Node group, boolean endsOperand) {
        boolean condition = group.isParenthesised() && Joints.expectsCondition(kept, isCondition);
        int omissions = mending.omissions();
        List<Node> inside = new BracketLevel(mending, group.children(), condition).mend(group.end() - 1);
        boolean emptied = inside.isEmpty() && mending.omissions() > omissions;
        boolean filter = last().is("FILTER") && Nodes.get(kept, kept.size() - 2).isParenthesised();
        atSeam = emptied && condition && endsOperand;
        if (emptied && filter) {
            dropLast();
            mending.drop(group);
        } else if (atSeam) {
            mending.drop(group);
        } else {
            add(new Node(group.form(), group.text(), group.index(), group.start(), group.end(), inside));
        }
    }

    private void add(Node node) {
        kept.add(node);
        String opened = Joints.clauseAt(kept, kept.size() - 1);
        clause = opened.isEmpty() ? clause : opened;
    }

    private Node last() {
        return Nodes.get(kept, kept.size() - 1);
    }

    private void dropLast() {
        mending.drop(kept.remove(kept.size() - 1));
    }
}
