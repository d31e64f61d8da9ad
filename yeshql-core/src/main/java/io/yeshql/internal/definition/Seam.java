package io.yeshql.internal.definition;

import io.yeshql.internal.outline.Node;
import io.yeshql.internal.text.Location;
import java.util.List;

/**
 * A place in a statement's text where an optional part starts, ends or was left out.
 *
 * @param omitted the nodes of what was left out here
 * @param at the test of that part
 */
record Seam(int offset, List<Node> omitted, Location at) {}
