package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.NullBinding;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;

/** How one database tells types, on one connection. The defaults are standard JDBC. */
public interface Typing {

    /**
     * What the database made of a statement.
     *
     * @param standIns the arguments whose type it could not tell, and was given one so that it would go on
     */
    record Answer(Description description, Set<Integer> standIns) {}

    default Answer describe(Describer describer, Query query, RenderedSql rendered, List<FormArgument> arguments)
            throws SQLException {
        return new Answer(describer.describe(query, rendered, NullBinding.NONE), Set.of());
    }

    /** Whether it settles the types of all parameters before it describes the columns, which then are right. */
    default boolean settlesParameters() {
        return false;
    }

    /** Whether a String is read as a JSON document where the database expects one. */
    default boolean readsTextAsJson(FormArgument argument) {
        return false;
    }

    default UserType userType(DatabaseType type) throws SQLException {
        return new UserType.Plain();
    }
}
