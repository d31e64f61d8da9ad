package io.yeshql.gradle.internal;

import io.yeshql.gradle.YeshqlExtension;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.ProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * An option whose value is text.
 *
 * @param property the Gradle property that gives it where the script does not
 */
record Option(
        String name, String property, @Nullable String usual, Function<YeshqlExtension, Property<String>> getter) {

    static final String SKIP_PROPERTY = "yeshql.check.skip";

    static final List<Option> ALL = List.of(
            of("database", null, YeshqlExtension::getDatabase),
            of("postgresqlVersion", "18.3.0", YeshqlExtension::getPostgresqlVersion),
            of("server", null, YeshqlExtension::getServer),
            of("image", null, YeshqlExtension::getImage),
            of("url", null, YeshqlExtension::getUrl),
            of("serverId", null, YeshqlExtension::getServerId),
            of("encoding", "UTF-8", YeshqlExtension::getEncoding),
            of("indexes", "warn", YeshqlExtension::getIndexes),
            of("released", null, YeshqlExtension::getReleased),
            new Option("packageName", "yeshql.package", null, YeshqlExtension::getPackageName));

    private static Option of(String name, @Nullable String usual, Function<YeshqlExtension, Property<String>> getter) {
        return new Option(name, "yeshql." + name, usual, getter);
    }

    static void setDefaults(YeshqlExtension extension, ProviderFactory providers) {
        for (Option option : ALL) {
            var given = providers.gradleProperty(option.property);
            option.getter.apply(extension).convention(option.usual == null ? given : given.orElse(option.usual));
        }
        extension
                .getSkip()
                .convention(providers
                        .gradleProperty(SKIP_PROPERTY)
                        .map(text -> text.isEmpty() || Boolean.parseBoolean(text))
                        .orElse(false));
    }

    /** Those that have a value, by name. */
    static Map<String, String> valuesIn(YeshqlExtension extension) {
        Map<String, String> values = new TreeMap<>();
        for (Option option : ALL) {
            String value = option.getter.apply(extension).getOrElse("");
            if (!value.isEmpty()) {
                values.put(option.name, value);
            }
        }
        return values;
    }
}
