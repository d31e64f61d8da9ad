package io.yeshql.maven;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.project.BuildTool;
import org.apache.maven.plugin.logging.Log;

/** Maven's log and Maven's words. */
record MavenTool(Log log, Downloads downloads) implements BuildTool {

    static final String SOURCE_ENCODING = "project.build.sourceEncoding";

    @Override
    public void info(String line) {
        log.info(line);
    }

    @Override
    public String runWithDebugLog() {
        return "Run Maven with -X";
    }

    @Override
    public String sourceEncoding() {
        return SOURCE_ENCODING;
    }
}
