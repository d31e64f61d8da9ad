package io.yeshql.contract.library;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** H2's stored routines are Java methods. */
public final class H2Routines {
    private H2Routines() {}

    public static ResultSet titlesOf(Connection connection, Long author) throws SQLException {
        PreparedStatement select =
                connection.prepareStatement("SELECT title FROM books WHERE author_id = ? ORDER BY id");
        select.setObject(1, author);
        return select.executeQuery();
    }

    public static void withdrawBook(Connection connection, long book) throws SQLException {
        try (PreparedStatement update = connection.prepareStatement("UPDATE books SET in_print = FALSE WHERE id = ?")) {
            update.setLong(1, book);
            update.execute();
        }
    }
}
