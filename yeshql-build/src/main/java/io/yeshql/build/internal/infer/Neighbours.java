package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * The words around a placeholder, in upper case, for the forms in which keywords stand between arguments.
 *
 * @param opener the word before the parentheses in which it stands
 */
public record Neighbours(String opener, String before, String after, boolean alone) {

    static final Neighbours NONE = new Neighbours("", "", "", false);

    static IdentityHashMap<Node, Neighbours> in(Outline outline) {
        IdentityHashMap<Node, Neighbours> found = new IdentityHashMap<>();
        collect(outline.nodes(), "", found);
        return found;
    }

    private static void collect(List<Node> nodes, String opener, IdentityHashMap<Node, Neighbours> found) {
        for (int i = 0; i < nodes.size(); i++) {
            String before = Nodes.get(nodes, i - 1).word();
            if (nodes.get(i).isPlaceholder()) {
                found.put(
                        nodes.get(i),
                        new Neighbours(opener, before, Nodes.get(nodes, i + 1).word(), nodes.size() == 1));
            }
            collect(nodes.get(i).children(), before, found);
        }
    }

    /** The type that such a form takes here. */
    Optional<Scalar> scalar() {
        if (List.of("PRECEDING", "FOLLOWING").contains(after)
                || (List.of("SUBSTRING", "SUBSTR", "OVERLAY").contains(opener)
                        && List.of("FROM", "FOR").contains(before))) {
            return Optional.of(Scalar.INTEGER);
        }
        if (List.of("AGAINST", "TRIM", "POSITION", "CONVERT", "SUBSTRING", "SUBSTR", "OVERLAY")
                        .contains(opener)
                || List.of("SEPARATOR", "LIKE").contains(before)) {
            return Optional.of(Scalar.STRING);
        }
        return opener.equals("EXTRACT") && before.equals("FROM")
                ? Optional.of(Scalar.LOCAL_DATE_TIME)
                : Optional.empty();
    }
}
