package io.yeshql.internal.definition;

import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.List;

/**
 * A file that another has a {@code @use} for, directly or through a third.
 *
 * <p>The generator takes a type for this file's, and names it in this file's interface, when the type's place is in
 * this source and the using file does not list it among its own. So an enum that a build makes for a row of this file
 * takes the row's place as its own, and is added to this file's {@link FileDefinition#types()}.
 *
 * @param name as {@link FileDefinition#name()}
 * @param at the {@code @use} line of the using file that leads to it
 * @param types those that it declares itself
 */
public record UsedFile(String name, Source source, Location at, List<Type.Declared> types) {}
