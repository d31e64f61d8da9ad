package io.yeshql.benchmarks.startup;

import io.yeshql.benchmarks.harness.Jvm;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a starter and a driver bring. Boot would scan and configure the benchmarks' other libraries too. */
final class Libraries {

    private static final String SPRING = "(?!.*(actuator|health|metrics|boot-micrometer))"
            + "(spring-|HikariCP|h2-|postgresql-|mariadb-java|mysql-connector|logback|slf4j|jul-to|log4j|commons-logging"
            + "|jakarta.annotation|snakeyaml|jspecify|micrometer-(observation|commons)).*";

    private Libraries() {}

    static List<String> yeshql() {
        return with(named("yeshql-.*"));
    }

    static List<String> myBatis() {
        return with(named("mybatis-.*"));
    }

    static List<String> with(List<String> starter) {
        return Stream.concat(starter.stream(), named(SPRING).stream()).toList();
    }

    private static List<String> named(String artifacts) {
        Pattern pattern = Pattern.compile(artifacts);
        return Jvm.classPath().stream()
                .filter(entry -> pattern.matcher(artifactOf(Path.of(entry))).matches())
                .toList();
    }

    /** Before Maven has packaged a module of this build, its entry is that module's {@code target/classes}. */
    private static String artifactOf(Path entry) {
        return entry.getName(entry.getNameCount() - (entry.endsWith("target/classes") ? 3 : 1))
                .toString();
    }
}
