package io.yeshql.spring.internal.call;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** A CALL whose OUT parameters the database gives no row for. */
public interface Procedure {
    /** What is prepared in its place, with the same placeholders. */
    String sql();

    /** Runs the prepared statement and then the CALL. Gives the procedure's first result, or else its OUT parameters. */
    ResultSet rows(PreparedStatement prepared) throws SQLException;
}
