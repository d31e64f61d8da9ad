package io.yeshql.spring.internal.value;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** Prepares a text for a call. Shared between threads. */
@FunctionalInterface
public interface Preparing {
    PreparedStatement prepare(Connection connection, String sql) throws SQLException;
}
