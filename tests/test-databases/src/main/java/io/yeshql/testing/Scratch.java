package io.yeshql.testing;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** A database that one test owns, with a small pool. */
public final class Scratch implements AutoCloseable {

    private final HikariDataSource pool = new HikariDataSource();
    private final Runnable drop;

    Scratch(String url, String user, String password, Runnable drop) {
        this.drop = drop;
        pool.setJdbcUrl(url);
        pool.setUsername(user);
        pool.setPassword(password);
        pool.setMaximumPoolSize(4);
        pool.setMinimumIdle(0);
        pool.setConnectionTimeout(10_000);
    }

    /** The pool starts with its first connection; until then its settings can be changed. */
    public HikariDataSource pool() {
        return pool;
    }

    public String url() {
        return pool.getJdbcUrl();
    }

    /** The properties that point a Boot application at this database. */
    public String[] bootProperties() {
        return new String[] {
            "spring.datasource.url=" + url(),
            "spring.datasource.username=" + pool.getUsername(),
            "spring.datasource.password=" + pool.getPassword()
        };
    }

    public Scratch execute(String... statements) {
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
            return this;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.close();
        drop.run();
    }
}
