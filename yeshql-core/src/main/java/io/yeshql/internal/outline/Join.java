package io.yeshql.internal.outline;

import java.util.List;

/**
 * Where two runs of a scope's tables meet. The positions are those in {@link Scope#tables}.
 *
 * @param words such as {@code LEFT OUTER JOIN}, or a comma; none before the source of a MERGE
 * @param left the first table on its left
 * @param right the first table on its right
 * @param end the position after the last table on its right
 * @param on its condition, if it has one
 * @param using the columns of its USING, if it has one
 */
public record Join(List<Node> words, int left, int right, int end, List<Node> on, List<Node> using) {

    /** Whether it keeps rows that have no partner. */
    public boolean isOuter() {
        return is("LEFT", "RIGHT", "FULL");
    }

    /** Whether it has one of these words. */
    public boolean is(String... wanted) {
        return Nodes.find(words, 0, wanted) < words.size();
    }
}
