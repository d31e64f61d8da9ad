package io.yeshql.build.internal.database;

import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Test resources whose lines start with the initials of the databases that they are for. */
public final class MarkedLines {

    private MarkedLines() {}

    public static String initialOf(TestDatabase database) {
        return database == TestDatabase.MYSQL ? "Y" : database.name().substring(0, 1);
    }

    /** Those for this database, without the initials and the separator, which is a regular expression. */
    public static List<String> of(String resource, String separator, TestDatabase database) throws IOException {
        try (InputStream in = MarkedLines.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(separator, 2))
                    .filter(line -> line[0].matches("[PMYHS]+") && line[0].contains(initialOf(database)))
                    .map(line -> line[1])
                    .toList();
        }
    }
}
