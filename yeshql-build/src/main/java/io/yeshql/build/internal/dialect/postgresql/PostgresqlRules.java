package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.release.TableRules;
import java.util.Set;

/** What PostgreSQL's tables demand. A column's domain can forbid NULL, and can have a default. */
public final class PostgresqlRules {

    private static final String TABLE = """
            (SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
             WHERE lower(?) = ANY (ARRAY[lower(n.nspname), CASE WHEN pg_table_is_visible(c.oid) THEN '' END])
               AND lower(c.relname) = lower(?) AND c.relkind IN ('r', 'p') LIMIT 1)""";

    private static final String COLUMNS = """
            SELECT a.attname, NOT (a.attnotnull OR t.typnotnull),
                   a.atthasdef OR a.attidentity <> '' OR t.typdefault IS NOT NULL, ''
            FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid
            WHERE a.attnum > 0 AND NOT a.attisdropped AND a.attrelid =""";

    private static final String CHECKS =
            "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'c' AND conrelid =";

    /** The bits are those of FOR EACH ROW, BEFORE and INSERT. A function in C is told its columns as arguments. */
    private static final String TRIGGERS = """
            SELECT substring(pg_get_triggerdef(g.oid) FROM ' EXECUTE .*') || ' ' || p.prosrc
            FROM pg_trigger g JOIN pg_proc p ON p.oid = g.tgfoid
            WHERE g.tgtype & 7 = 7 AND g.tgenabled <> 'D' AND g.tgrelid =""";

    public static final TableRules ALL =
            new TableRules(COLUMNS + TABLE + " ORDER BY a.attnum", CHECKS + TABLE, TRIGGERS + TABLE, Set.of());

    private PostgresqlRules() {}
}
