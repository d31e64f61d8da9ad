package io.yeshql.internal.describe;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.text.Location;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a database made of a statement. */
public sealed interface Description {

    /**
     * It accepts the statement.
     *
     * @param parameters one for each {@code ?}, empty where the driver does not know its type
     */
    record Described(Columns columns, List<Optional<DatabaseType>> parameters) implements Description {}

    /**
     * It refuses the statement.
     *
     * @param message its own words, without the SQL
     * @param at where it stopped, if it says
     */
    record Rejected(String message, @Nullable Location at) implements Description {}

    /** It cannot tell, so the statement may well be right. */
    record Unverified(String reason) implements Description {}
}
