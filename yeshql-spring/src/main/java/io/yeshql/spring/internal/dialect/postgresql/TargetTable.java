package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.InsertText;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the catalog says of the table of a bulk insert. Each call asks, since the answer changes with the schema, the
 * role and the search path.
 *
 * @param obstacle why each row needs a statement of its own
 * @param runsCode whether a trigger or a default runs a function of the user's for each row
 * @param looseText whether the database has a collation in which different texts are equal
 * @param columns those that the statement fills, in its order; none if one is not there
 */
record TargetTable(@Nullable String obstacle, boolean runsCode, boolean looseText, List<Attribute> columns) {

    /**
     * One column.
     *
     * @param type the name of a built-in type, {@code enum} or {@code citext}, also below a domain; or nothing
     * @param generated whether an INSERT may not give it a value, though COPY may
     */
    record Attribute(String name, String type, boolean generated) {}

    /**
     * EXPLAIN takes the lock that an INSERT would, so that the answers hold until the transaction ends. With a snapshot
     * from before the lock they may be old all the same, which xmax shows. In tgtype, 1 is ROW, 2 BEFORE, 4 INSERT and
     * 16 UPDATE; the languages 12 and 13 are the server's own and C.
     */
    @SuppressWarnings("InlineFormatString")
    private static final String QUESTIONS = """
            EXPLAIN INSERT INTO %s DEFAULT VALUES;
            WITH t AS MATERIALIZED (
              SELECT c.oid, c.xmax, c.relhasrules,
                     ARRAY(SELECT relid::oid FROM pg_partition_tree(c.oid)) || c.oid AS family
              FROM pg_class c WHERE c.oid = to_regclass(?)),
            triggers AS MATERIALIZED (
              SELECT tgtype, (SELECT provolatile FROM pg_proc WHERE oid = tgfoid) AS volatility
              FROM t, pg_trigger WHERE tgrelid = ANY (family) AND NOT tgisinternal AND tgenabled <> 'D' AND tgtype & %d <> 0),
            functions AS MATERIALIZED (
              SELECT o.class, (SELECT provolatile FROM pg_proc WHERE oid = refobjid AND prolang NOT IN (12, 13)) AS volatility
              FROM (SELECT 'pg_attrdef'::regclass AS class, d.oid FROM t, pg_attrdef d WHERE adrelid = t.oid UNION ALL
                    SELECT 'pg_constraint'::regclass, k.oid FROM t, pg_constraint k WHERE conrelid = ANY (family)) o,
                   LATERAL (SELECT refobjid FROM pg_depend
                            WHERE classid = o.class AND objid = o.oid AND refclassid = 'pg_proc'::regclass OFFSET 0) f)
            SELECT CASE
                WHEN EXISTS (SELECT FROM pg_class WHERE oid = ANY (family) AND relkind NOT IN ('r', 'p'))
                  THEN 'it inserts into a view or a foreign table'
                WHEN relhasrules THEN 'the table has a rule'
                WHEN row_security_active(t.oid) THEN 'the table has row-level security'
                WHEN EXISTS (SELECT FROM triggers WHERE tgtype & 3 <> 3 OR volatility <> 'v')
                  THEN 'the table has a trigger that could tell one statement from many'
                WHEN EXISTS (SELECT FROM pg_constraint WHERE conrelid = ANY (family)
                             AND (confrelid = ANY (family) OR confrelid = pg_partition_root(t.oid)))
                  THEN 'the table has a foreign key to itself'
                WHEN EXISTS (SELECT FROM functions
                             WHERE volatility = 's' OR (volatility = 'v' AND class = 'pg_constraint'::regclass))
                  THEN 'a default or a check calls a function that may have to see the earlier rows'
                WHEN current_setting('transaction_isolation') <> 'read committed' AND (t.xmax <> '0'
                     OR EXISTS (SELECT FROM pg_attribute a WHERE attrelid = t.oid AND a.xmax <> '0'))
                  THEN 'the table may have changed since the transaction began' END,
              EXISTS (SELECT FROM triggers) OR EXISTS (SELECT FROM functions WHERE volatility = 'v'),
              %s
            FROM t;
            SELECT attname,
              (SELECT CASE WHEN typtype = 'e' THEN 'enum'
                           WHEN typnamespace = 'pg_catalog'::regnamespace OR typname = 'citext' THEN typname ELSE '' END
               FROM pg_type
               WHERE oid = (SELECT COALESCE(NULLIF(typbasetype, 0), oid) FROM pg_type WHERE oid = atttypid)),
              attidentity = 'a' OR attgenerated <> ''
            FROM pg_attribute WHERE attrelid = to_regclass(?) AND attnum > 0 AND NOT attisdropped ORDER BY attnum""";

    private static final String LOOSE_TEXT = "EXISTS (SELECT FROM pg_collation WHERE NOT collisdeterministic)";

    static TargetTable of(BulkRun run) throws SQLException {
        InsertText insert = run.insert();
        String name = Nodes.text(insert.table().path());
        boolean updates = ConflictKey.isNeededBy(insert);
        String sql = String.format(Locale.ROOT, QUESTIONS, name, updates ? 4 | 16 : 4, updates ? LOOSE_TEXT : "false");
        return run.ask(sql, executed -> read(executed, insert), name, name);
    }

    /** As the catalog spells it. Only ASCII is folded. */
    static String nameOf(Node name) {
        if (name.form() == Node.Form.QUOTED_NAME) {
            return name.name();
        }
        StringBuilder folded = new StringBuilder();
        name.text().chars().forEach(c -> folded.append((char) (c >= 'A' && c <= 'Z' ? c | ' ' : c)));
        return folded.toString();
    }

    private static TargetTable read(PreparedStatement executed, InsertText insert) throws SQLException {
        executed.getMoreResults();
        ResultSet table = executed.getResultSet();
        if (!table.next()) {
            return new TargetTable("the catalog does not show the table", false, false, List.of());
        }
        String obstacle = table.getString(1);
        boolean runsCode = table.getBoolean(2);
        boolean looseText = table.getBoolean(3);
        executed.getMoreResults();
        Map<String, Attribute> all = new LinkedHashMap<>();
        for (ResultSet rows = executed.getResultSet(); rows.next(); ) {
            all.put(rows.getString(1), new Attribute(rows.getString(1), rows.getString(2), rows.getBoolean(3)));
        }
        int count = insert.values().size();
        List<Node> named = insert.table().columns();
        List<Attribute> columns = named.isEmpty()
                ? all.values().stream().limit(count).toList()
                : named.stream()
                        .flatMap(column -> Stream.ofNullable(all.get(nameOf(column))))
                        .toList();
        boolean found = columns.size() == count && (named.isEmpty() || named.size() == count);
        return new TargetTable(obstacle, runsCode, looseText, found ? columns : List.of());
    }
}
