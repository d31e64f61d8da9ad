package io.yeshql.internal.dialect.postgresql;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Another answer to a statement's {@code getMetaData()}, where the driver's own does harm or is missing. */
@FunctionalInterface
interface Redescribed {

    @Nullable
    ResultSetMetaData metaData() throws SQLException;

    /** Whoever is given the result can then ask it in JDBC's way. */
    static PreparedStatement of(PreparedStatement statement, Redescribed answer) {
        return (PreparedStatement) Proxy.newProxyInstance(
                Redescribed.class.getClassLoader(),
                new Class<?>[] {PreparedStatement.class},
                (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("getMetaData")
                                ? answer.metaData()
                                : method.invoke(statement, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                });
    }
}
