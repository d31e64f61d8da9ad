package io.yeshql.internal.dialect.standard;

import io.yeshql.internal.describe.Candidate;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.StandardDriver;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** A driver of which nothing is known. */
public final class GenericDriver extends StandardDriver {

    public GenericDriver(Connection pooled) throws SQLException {
        super(pooled);
    }

    /** Where it waits for the arguments, a driver may describe one column of no type in place of all. */
    @Override
    protected Columns columns(PreparedStatement statement, Candidate candidate) throws SQLException {
        Columns described = super.columns(statement, candidate);
        boolean standIn = described instanceof Columns.Known known
                && known.columns().size() == 1
                && known.columns().get(0).column().type().name().equalsIgnoreCase("unknown");
        return standIn ? new Columns.Unknown() : described;
    }
}
