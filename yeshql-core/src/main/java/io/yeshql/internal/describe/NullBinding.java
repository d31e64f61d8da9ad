package io.yeshql.internal.describe;

import java.sql.PreparedStatement;
import java.sql.SQLException;

/** Sets typed nulls, so that the database checks a statement with the parameter types that a call will have. */
@FunctionalInterface
public interface NullBinding {

    /** Leaves the type of every parameter to the database. */
    NullBinding NONE = statement -> {};

    void bind(PreparedStatement statement) throws SQLException;
}
