package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.release.TableRules;
import java.util.Set;

/**
 * What the tables of MariaDB and MySQL demand. An ENUM that an INSERT leaves out gets its first label, except on MariaDB
 * in a table that has a BEFORE trigger.
 */
public final class MariadbRules {

    private static final String COLUMNS = """
            SELECT column_name, is_nullable = 'YES',
                   column_default IS NOT NULL OR extra LIKE '%auto_increment%' OR extra LIKE '%GENERATED%'
                     OR (data_type = 'enum' AND NOT (VERSION() LIKE '%MariaDB%' AND table_name IN (
                       SELECT event_object_table FROM information_schema.triggers
                       WHERE event_object_schema = c.table_schema AND action_timing = 'BEFORE'))),
                   column_type
            FROM information_schema.columns c
            WHERE table_schema = COALESCE(NULLIF(?, ''), DATABASE()) AND table_name = ?
              AND NOT EXISTS (SELECT 1 FROM information_schema.views v
                              WHERE v.table_schema = c.table_schema AND v.table_name = c.table_name)
            ORDER BY ordinal_position""";

    /** Only MariaDB lists a check's table beside it, and only MySQL puts a backslash before each quote. */
    private static final String CHECKS = """
            SELECT CONCAT('CHECK (', IF(VERSION() LIKE '%MariaDB%', check_clause,
                          REPLACE(check_clause, CONCAT(CHAR(92 USING utf8mb4), ''''), '''')), ')')
            FROM information_schema.check_constraints NATURAL JOIN information_schema.table_constraints
            WHERE constraint_schema = COALESCE(NULLIF(?, ''), DATABASE()) AND table_name = ?""";

    private static final String TRIGGERS = """
            SELECT action_statement FROM information_schema.triggers
            WHERE event_object_schema = COALESCE(NULLIF(?, ''), DATABASE()) AND event_object_table = ?
              AND action_timing = 'BEFORE' AND event_manipulation = 'INSERT'""";

    public static final TableRules ALL = new TableRules(COLUMNS, CHECKS, TRIGGERS, Set.of("CONCAT"));

    private MariadbRules() {}
}
