package io.yeshql.build.internal.dialect.h2;

import io.yeshql.build.internal.release.TableRules;
import java.util.Set;

/** What H2's tables demand. Its triggers are Java, so each may set any column. */
public final class H2Rules {

    private static final String COLUMNS = """
            SELECT c.column_name, c.is_nullable = 'YES',
                   COALESCE(c.column_default, d.domain_default) IS NOT NULL
                     OR c.is_identity = 'YES' OR c.is_generated <> 'NEVER', ''
            FROM information_schema.columns c
            JOIN information_schema.tables t ON t.table_schema = c.table_schema AND t.table_name = c.table_name
            LEFT JOIN information_schema.domains d ON d.domain_schema = c.domain_schema AND d.domain_name = c.domain_name
            WHERE upper(c.table_schema) = upper(COALESCE(NULLIF(?, ''), CURRENT_SCHEMA))
              AND upper(c.table_name) = upper(?) AND t.table_type = 'BASE TABLE'
            ORDER BY c.ordinal_position""";

    private static final String CHECKS = """
            SELECT 'CHECK (' || k.check_clause || ')'
            FROM information_schema.table_constraints t JOIN information_schema.check_constraints k
              ON k.constraint_schema = t.constraint_schema AND k.constraint_name = t.constraint_name
            WHERE upper(t.table_schema) = upper(COALESCE(NULLIF(?, ''), CURRENT_SCHEMA))
              AND upper(t.table_name) = upper(?)""";

    private static final String TRIGGERS = """
            SELECT NULL FROM information_schema.triggers
            WHERE upper(event_object_schema) = upper(COALESCE(NULLIF(?, ''), CURRENT_SCHEMA))
              AND upper(event_object_table) = upper(?) AND action_timing = 'BEFORE' AND event_manipulation = 'INSERT'""";

    public static final TableRules ALL = new TableRules(COLUMNS, CHECKS, TRIGGERS, Set.of());

    private H2Rules() {}
}
