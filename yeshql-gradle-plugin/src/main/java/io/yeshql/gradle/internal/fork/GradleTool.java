package io.yeshql.gradle.internal.fork;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.project.BuildTool;
import java.util.List;

/** Gradle's words, and the lines for its log. */
record GradleTool(List<String> progress, Downloads downloads) implements BuildTool {

    @Override
    public void info(String line) {
        progress.add(line);
    }

    @Override
    public String option(String name) {
        return "yeshql." + name;
    }

    @Override
    public String pluginDependencies() {
        return "the configuration " + Request.CONFIGURATION;
    }

    @Override
    public String runWithDebugLog() {
        return "Run Gradle with --debug";
    }

    @Override
    public String sourceEncoding() {
        return "compileJava.options.encoding";
    }
}
