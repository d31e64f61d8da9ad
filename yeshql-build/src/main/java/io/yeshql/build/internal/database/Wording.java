package io.yeshql.build.internal.database;

/** How messages speak of the build tool's own things. The defaults suit a build file in XML. */
public interface Wording {

    /** One of the plugin's options, such as {@code url}. */
    default String option(String name) {
        return "<" + name + ">";
    }

    /** Where a jar is added to the plugin's class path. */
    default String pluginDependencies() {
        return "the plugin's " + option("dependencies");
    }

    /** How to get the debug log, as the start of a sentence. */
    default String runWithDebugLog() {
        return "Run the build with debug logging";
    }

    /** The setting that gives the encoding of Java sources. */
    default String sourceEncoding() {
        return option("sourceEncoding");
    }
}
