package io.yeshql.build.internal.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a Liquibase changelog where Spring Boot looks for it. */
final class Changelogs {

    static final String USUAL = "db/changelog/db.changelog-master.yaml";

    private static final List<String> FORMATS = List.of(".yaml", ".yml", ".xml", ".json");

    /** {@code spring.liquibase.change-log}, as a property or as the last key of nested YAML. */
    private static final Pattern SETTING = Pattern.compile(
            "(?im)^\\s*(?:(?:spring\\.)?liquibase\\.)?change-?log\\s*[:=]\\s*[\"']?(?:classpath\\*?:)?/*([\\w./-]+)");

    private static final Pattern FORMATTED = Pattern.compile("(?i)\\W*liquibase formatted");

    private Changelogs() {}

    /** The paths below the resources at which it may be, the likeliest first. */
    static Stream<String> places(List<Path> resourceFolders) {
        Stream<String> named = resourceFolders.stream()
                .flatMap(folder -> Stream.of(folder.resolve("config"), folder))
                .flatMap(folder ->
                        Stream.of("properties", "yml", "yaml").map(type -> folder.resolve("application." + type)))
                .filter(Files::isRegularFile)
                .flatMap(file -> SETTING.matcher(text(file)).results().map(found -> found.group(1)));
        return Stream.concat(
                named,
                Stream.concat(FORMATS.stream(), Stream.of(".sql")).map(format -> USUAL.replace(".yaml", format)));
    }

    static boolean isOne(Path source) {
        return Files.isRegularFile(source)
                && (FORMATS.stream().anyMatch(source.toString()::endsWith)
                        || FORMATTED.matcher(text(source)).lookingAt());
    }

    /** Only what is ASCII in it is looked at. */
    private static String text(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
