package io.yeshql.spring.internal.bulk;

import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import io.yeshql.internal.outline.TableUse;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An INSERT as the driver gets it, cut around its row of VALUES. Shared between threads. */
public final class InsertText {

    /** Built-in functions that read no table and no result of an earlier statement, and keywords that a parenthesis follows. */
    private static final Set<String> SELF_CONTAINED = Set.of("""
            ABS BTRIM CAST CEIL CEILING CHAR_LENGTH COALESCE CONCAT CONCAT_WS CONVERT CURRENT_TIME CURRENT_TIMESTAMP DATE
            DATETIME DATE_TRUNC DECODE ENCODE EXTRACT FLOOR FROM_UNIXTIME GEN_RANDOM_UUID GREATEST HEX IF IFNULL IIF JSON
            JSONB JSONB_BUILD_OBJECT JSON_ARRAY JSON_OBJECT LEAST LEFT LENGTH LOCALTIMESTAMP LOWER LPAD LTRIM MAX MD5 MIN
            MOD NEXTVAL NOW NULLIF POWER RANDOM_UUID REPLACE RIGHT ROUND RPAD RTRIM SHA2 STRFTIME SUBSTR SUBSTRING
            TO_DATE TO_JSONB TO_TIMESTAMP TO_TSVECTOR TRIM UNHEX UNIXEPOCH UPPER UTC_TIMESTAMP UUID UUID_TO_BIN UUIDV7
            ALL AND ANY BETWEEN CASE CONFLICT ELSE FROM IN LIKE NOT OR ROW SET THEN VALUE VALUES WHEN WHERE""".split("[ \n]", -1));

    private final String sql;
    private final Outline outline;
    private final int placeholders;
    private final List<Node> head;
    private final Node row;
    private final @Nullable TableUse table;
    private final String obstacle;

    public InsertText(String sql, Syntax syntax) {
        this.sql = sql;
        this.outline = Outline.of(sql, syntax);
        // This reads all of the outline, which does not change after that.
        this.placeholders = outline.slots().size();
        List<Clause> clauses = outline.clauses();
        boolean shaped = clauses.size() > 1
                && (clauses.get(0).type() == Clause.Type.INSERT
                        || clauses.get(0).type() == Clause.Type.REPLACE)
                && clauses.get(1).type() == Clause.Type.VALUES
                && !outline.main().targets().isEmpty();
        List<Node> rows = shaped ? clauses.get(1).body() : List.of();
        this.head = shaped ? clauses.get(0).nodes() : List.of();
        this.row = Nodes.get(rows, 0);
        this.table = shaped ? outline.main().targets().get(0) : null;
        this.obstacle = row.isParenthesised() && (rows.size() == 1 || Nodes.at(rows, 1, "AS"))
                ? obstacleInside()
                : "it is not an INSERT of one row of VALUES";
    }

    /** Why one statement with many rows could mean something else than many with one. Without one, the rest is known. */
    public Optional<String> obstacle() {
        return obstacle.isEmpty() ? Optional.empty() : Optional.of(obstacle);
    }

    public TableUse table() {
        return Objects.requireNonNull(table);
    }

    /** The schema before the table's name, without quotes. */
    public @Nullable String schema() {
        List<Node> path = table().path();
        return path.size() < 3 ? null : path.get(path.size() - 3).name();
    }

    /** What each column is given. */
    public List<List<Node>> values() {
        return Nodes.splitAtCommas(row.children());
    }

    public int placeholders() {
        return placeholders;
    }

    /** Its ON CONFLICT or ON DUPLICATE KEY, with all that follows. */
    public List<Node> upsert() {
        return outline.clauses().stream()
                .dropWhile(clause ->
                        clause.type() != Clause.Type.ON_CONFLICT && clause.type() != Clause.Type.ON_DUPLICATE_KEY)
                .flatMap(clause -> clause.nodes().stream())
                .toList();
    }

    /** Whether an element may change no row, or more than one. */
    public boolean mayMeetConflicts() {
        return outline.verb() != Clause.Type.INSERT
                || Nodes.find(outline.nodes(), 0, "IGNORE", "CONFLICT", "DUPLICATE")
                        < outline.nodes().size();
    }

    /** Whether its list of columns, if it has one, has nothing but their names. */
    public boolean namesWholeColumns() {
        return head.stream()
                .filter(Node::isParenthesised)
                .flatMap(list -> Nodes.splitAtCommas(list.children()).stream())
                .allMatch(column -> column.size() == 1 && column.get(0).isName());
    }

    /** Whether it says no more than {@code INSERT INTO table (columns) VALUES (?, ?)}. */
    public boolean isPlain() {
        int afterName = Nodes.endOfPath(head, 2);
        return outline.clauses().size() == 2
                && Nodes.at(head, 1, "INTO")
                && head.size() == (Nodes.get(head, afterName).isParenthesised() ? afterName + 1 : afterName)
                && namesWholeColumns()
                && values().stream().allMatch(InsertText::isPlaceholder);
    }

    public static boolean isPlaceholder(List<Node> value) {
        return value.size() == 1 && value.get(0).isPlaceholder();
    }

    String sql() {
        return sql;
    }

    int rowLength() {
        return row.end() - row.start();
    }

    /** The statement with its row so many times. */
    String repeated(int times) {
        return sql.substring(0, row.end())
                + ("," + sql.substring(row.start(), row.end())).repeat(times - 1)
                + sql.substring(row.end());
    }

    private String obstacleInside() {
        for (Slot slot : outline.slots()) {
            if (slot.node().start() < row.start() || slot.node().end() > row.end()) {
                return "it has a parameter outside its VALUES";
            }
        }
        return readsIn(Nodes.from(outline.nodes(), head.size())).orElse("");
    }

    /** What may read the table, in which the rows of one statement do not see each other. */
    private static Optional<String> readsIn(List<Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Node before = Nodes.get(nodes, i - 1);
            if (node.is("SELECT", "TABLE")) {
                return Optional.of("it has a sub-query, which has to see the earlier rows");
            }
            boolean call = node.isName()
                    && Nodes.get(nodes, i + 1).isParenthesised()
                    && !before.is("AS", "::")
                    && (before.is(".") || !SELF_CONTAINED.contains(node.word()));
            if (call && !node.is("RETURNING")) {
                return Optional.of("it calls " + node.name() + ", which may have to see the earlier rows");
            }
            Optional<String> inside = readsIn(node.children());
            if (inside.isPresent()) {
                return inside;
            }
        }
        return Optional.empty();
    }
}
