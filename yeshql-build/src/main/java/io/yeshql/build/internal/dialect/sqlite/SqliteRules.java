package io.yeshql.build.internal.dialect.sqlite;

import io.yeshql.build.internal.release.TableRules;
import java.util.Set;

/** What SQLite's tables demand. Its triggers cannot change a row before it is inserted. */
public final class SqliteRules {

    /** A primary key that has no index is the row id, which fills itself. */
    private static final String COLUMNS = """
            SELECT name, NOT ("notnull" OR pk > 0),
                   upper(COALESCE(dflt_value, 'NULL')) <> 'NULL' OR hidden > 0 OR (pk > 0 AND (NOT "notnull"
                     OR NOT EXISTS (SELECT 1 FROM pragma_index_list(?2) WHERE origin = 'pk'))), type
            FROM pragma_table_xinfo(?2)
            WHERE EXISTS (SELECT 1 FROM pragma_table_list(?2) WHERE type = 'table' AND ?1 IN ('', schema))
            ORDER BY cid""";

    private static final String CHECKS =
            "SELECT sql FROM sqlite_master WHERE ?1 IN ('', 'main') AND name = ?2 COLLATE NOCASE AND type = 'table'";

    public static final TableRules ALL = new TableRules(COLUMNS, CHECKS, "", Set.of());

    private SqliteRules() {}
}
