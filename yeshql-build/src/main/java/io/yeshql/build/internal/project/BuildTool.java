package io.yeshql.build.internal.project;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.Wording;

/** What a plugin lends to a {@link Build}: its log, its way to fetch artifacts, and its words. */
public interface BuildTool extends Wording {

    /** Shows a line of progress. */
    void info(String line);

    Downloads downloads();
}
