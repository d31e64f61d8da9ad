package io.yeshql.contract.reporting;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import java.util.List;

/** Runs on the second database. */
@QueryFile(template = "reportingJdbc")
public interface Reports {
    @InlineQuery("INSERT INTO reports (title) VALUES (:title) RETURNING id")
    long add(String title);

    @InlineQuery("SELECT title FROM reports ORDER BY id")
    List<String> titles();
}
