package io.yeshql.internal.parse;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JDK's classes that a header can name without an import, unless its file gives the name another meaning. */
final class JdkNames {
    static final Map<String, String> CLASSES = Stream.of(
                    "java.lang.Byte",
                    "java.util.Date",
                    "java.sql.Time",
                    "java.sql.Timestamp",
                    "java.time.Year",
                    "java.time.YearMonth",
                    "java.time.ZoneId",
                    "java.net.URI",
                    "java.net.InetAddress",
                    "java.util.Locale",
                    "java.util.Currency")
            .collect(Collectors.toUnmodifiableMap(name -> name.substring(name.lastIndexOf('.') + 1), name -> name));

    private JdkNames() {}
}
