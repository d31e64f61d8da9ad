package io.yeshql.internal.parse;

import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What a text can name outside itself. */
public interface OuterNames {

    /** For a text that stands alone. */
    OuterNames NONE = (name, diagnostics) -> Optional.empty();

    /** The query file of a name such as {@code billing.model}. Empty if there is none, or after an error in reading it. */
    Optional<Source> file(String name, Diagnostics diagnostics);

    /** The names of the files, as far as they can be listed, for a suggestion. */
    default Collection<String> fileNames() {
        return List.of();
    }

    /** The canonical name of the class that an inline query's interface has by this name. */
    default Optional<String> nestedClass(String name) {
        return Optional.empty();
    }
}
