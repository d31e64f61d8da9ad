package io.yeshql.spring.internal.value;

import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The sessions that the tests of one class share, each opened when first wanted. */
final class Sessions implements AfterAllCallback {

    private final Map<Driver, Session> open = new EnumMap<>(Driver.class);

    Session of(Driver driver) throws SQLException {
        if (!open.containsKey(driver)) {
            open.put(driver, driver.open());
        }
        return open.get(driver);
    }

    @Override
    public void afterAll(ExtensionContext context) throws SQLException {
        close();
    }

    void close() throws SQLException {
        for (Session session : open.values()) {
            session.close();
        }
        open.clear();
    }
}
