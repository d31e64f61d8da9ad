package io.yeshql.spring.internal.value;

import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Slot;
import java.util.List;
import java.util.function.Function;

/**
 * Other SQL for a placeholder, where no way of binding it would give it its meaning.
 *
 * @param replaced the nodes that it takes the place of, in any text that has this placeholder
 * @param width how many {@code ?}s it has, all of which the placeholder's binder sets
 */
public record Rewrite(Function<Slot, List<Node>> replaced, String sql, int width) {
    public static Rewrite ofPlaceholder(String sql, int width) {
        return new Rewrite(slot -> List.of(slot.node()), sql, width);
    }
}
