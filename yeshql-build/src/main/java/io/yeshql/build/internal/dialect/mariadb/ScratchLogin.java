package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.Drivers;
import java.io.IOException;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** The database on a scratch server, and a password that nobody else on the machine knows. */
final class ScratchLogin {

    static final String DATABASE = "yeshql";

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final long PAUSE_MILLIS = 100;

    private final String password = UUID.randomUUID().toString();
    private final MariadbHosting hosting;
    private final Downloads downloads;

    ScratchLogin(MariadbHosting hosting, Downloads downloads) {
        this.hosting = hosting;
        this.downloads = downloads;
    }

    String password() {
        return password;
    }

    /** Gives the URL once the server answers on it; empty if it has ended or takes too long. */
    Optional<String> await(String host, int port, String user, BooleanSupplier running) throws IOException {
        String url = hosting.driver().orElseThrow().prefix() + "//" + host + ":" + port + "/" + DATABASE + "?user="
                + user + "&password=" + password + hosting.urlOptions();
        Driver driver = Drivers.find(url, downloads);
        long start = System.nanoTime();
        while (running.getAsBoolean() && System.nanoTime() - start < PATIENCE.toNanos()) {
            try {
                driver.connect(url, new Properties()).close();
                return Optional.of(url);
            } catch (SQLException notYet) {
                pause();
            }
        }
        return Optional.empty();
    }

    private static void pause() throws IOException {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the build was interrupted", e);
        }
    }
}
