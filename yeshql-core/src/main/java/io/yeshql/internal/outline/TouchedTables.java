package io.yeshql.internal.outline;

import io.yeshql.internal.lex.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables that some statements read and write. A name is spelt as the shortest SQL that means it: in lower case, and
 * in quotes only where it needs them. The target of a change counts as read only where it is named again.
 */
public final class TouchedTables {
    /** They stand where a table could. */
    private static final Set<String> NO_TABLES = Set.of("DUAL", "VALUES", "APPLY", "OUTFILE", "DUMPFILE");

    /** Functions that make rows of their arguments alone, by how their names begin. */
    private static final List<String> ROW_MAKERS =
            List.of("UNNEST", "GENERATE_S", "JSON", "XMLTABLE", "REGEXP_", "STRING_TO_TABLE", "SYSTEM_RANGE", "TABLE");

    private static final Set<String> BEFORE_A_NAME = Set.of(("CREATE ALTER DROP TRUNCATE REFRESH LOCK COPY RENAME OR"
                    + " REPLACE FORCE GLOBAL LOCAL TEMP TEMPORARY UNLOGGED CACHED MEMORY VIRTUAL FOREIGN MATERIALIZED"
                    + " RECURSIVE UNIQUE FULLTEXT SPATIAL TABLE TABLES VIEW INDEX CONCURRENTLY IF NOT EXISTS ONLY")
            .split(" ", -1));

    private final Syntax syntax;
    private final Set<String> reads = new TreeSet<>();
    private final Set<String> writes = new TreeSet<>();
    private final Set<String> doubts = new LinkedHashSet<>();

    public TouchedTables(Syntax syntax) {
        this.syntax = syntax;
    }

    /** Adds those of one more statement. */
    public void add(Outline outline) {
        statement(outline.clauses(), Set.of());
    }

    /** In the order of the alphabet. */
    public List<String> reads() {
        return List.copyOf(reads);
    }

    /** In the order of the alphabet. A table whose definition changes is among them. */
    public List<String> writes() {
        return List.copyOf(writes);
    }

    /** What the statements leave open, each as a clause of a sentence. */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** The common names are those that a WITH around it has defined. */
    private void statement(List<Clause> clauses, Set<String> around) {
        Set<String> common = around;
        List<TableUse> targets = new ArrayList<>();
        List<TableUse> sources = new ArrayList<>();
        for (int i = 0; i < clauses.size(); i++) {
            Clause clause = clauses.get(i);
            switch (clause.type()) {
                case WITH -> common = with(clause, common);
                case OTHER -> other(clause.nodes(), common);
                case INSERT, REPLACE, MERGE, INTO ->
                    write(TableReader.afterModifiers(clause.body()), clause.type() == Clause.Type.INTO);
                case UPDATE -> targets.addAll(tablesOf(clause));
                case USING, TABLE -> sources.addAll(tablesOf(clause));
                case FROM -> {
                    List<TableUse> tables = tablesOf(clause);
                    Clause before = clauses.get(i - 1);
                    if (before.type() == Clause.Type.DELETE) {
                        deleted(before, tables, targets, sources);
                    } else {
                        tables.stream()
                                .filter(use -> !isPeriod(before, clause, use))
                                .forEach(sources::add);
                    }
                }
                case DELETE -> {
                    if (i + 1 == clauses.size() || clauses.get(i + 1).type() != Clause.Type.FROM) {
                        write(clause.body(), false);
                    }
                }
                default -> {}
            }
            if (clause.type() != Clause.Type.WITH && clause.type() != Clause.Type.OTHER) {
                inside(clause.nodes(), common, clause.type() != Clause.Type.LOCK);
            }
        }
        if (targets.size() > 1) {
            // A change never goes to an entry of a WITH: in a join that is read, and alone its name means the table.
            Set<String> entries = common;
            targets.removeIf(use -> use.path().isEmpty() || entries.contains(spelt(use.path())));
        }
        if (targets.size() > 1) {
            Clause.find(clauses, Clause.Type.SET).ifPresent(set -> keepAssigned(set, targets, sources));
        }
        settle(targets, sources, common);
    }

    /** Gives the names that the rest of the statement sees. Within its own entry a name is still the table's. */
    private Set<String> with(Clause clause, Set<String> around) {
        List<TableUse> entries = scopeOf(clause).commonTables();
        Set<String> common = new HashSet<>(around);
        if (clause.keywords() > 1 || syntax.recursesUnasked()) {
            entries.forEach(entry -> common.add(spelt(entry.path())));
        }
        for (TableUse entry : entries) {
            inside(entry.nodes(), common, false);
            common.add(spelt(entry.path()));
        }
        return common;
    }

    /** Finds the statements in brackets, and the table of {@code x IN t}. */
    private void inside(List<Node> nodes, Set<String> common, boolean inNamesATable) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            List<Node> within = node.children();
            if (Clauses.isQuery(node) || isChange(within)) {
                statement(Clauses.of(within), common);
            } else if (!within.isEmpty()) {
                inside(within, common, !Nodes.at(nodes, i - 1, "POSITION", "AGAINST"));
            } else if (node.is("(")) {
                doubts.add("its brackets are too deep, or not closed");
            } else if (inNamesATable && node.is("IN")) {
                int end = Nodes.endOfPath(nodes, i + 1);
                if (!Nodes.get(nodes, end).isParenthesised()) {
                    read(nodes.subList(i + 1, end), common);
                }
            }
        }
    }

    private static boolean isChange(List<Node> nodes) {
        return Nodes.at(nodes, 0, "INSERT", "UPDATE", "DELETE", "MERGE", "REPLACE")
                && Nodes.get(nodes, 1).isName();
    }

    /** The FROM of {@code FOR SYSTEM_TIME FROM a TO b} and of {@code FOR PORTION OF} is followed by a value. */
    private static boolean isPeriod(Clause before, Clause from, TableUse use) {
        return (before.type() == Clause.Type.FROM || before.type() == Clause.Type.UPDATE)
                && use.nodes().get(0).start() == from.body().get(0).start();
    }

    /** {@code DELETE a, b FROM …} names its targets before the FROM. Otherwise they are what follows it. */
    private static void deleted(Clause delete, List<TableUse> from, List<TableUse> targets, List<TableUse> sources) {
        List<Node> names = delete.body().stream().filter(Node::isName).toList();
        List<TableUse> named = from.stream()
                .filter(use -> names.stream().anyMatch(name -> use.isCalled(name.name())))
                .toList();
        from.forEach(use -> (named.isEmpty() || named.contains(use) ? targets : sources).add(use));
    }

    /** Of the tables that an UPDATE joins, it writes to those whose columns it sets. */
    private void keepAssigned(Clause set, List<TableUse> targets, List<TableUse> sources) {
        List<String> qualifiers = new ArrayList<>();
        for (List<Node> assignment : Nodes.splitAtCommas(set.body())) {
            int end = Nodes.endOfPath(assignment, 0);
            if (end < 3) {
                doubts.add("it sets a column without naming its table, so every joined table is listed as written");
                return;
            }
            qualifiers.add(assignment.get(end - 3).name());
        }
        targets.stream()
                .filter(use -> qualifiers.stream().noneMatch(use::isCalled))
                .forEach(sources::add);
        targets.removeAll(sources);
    }

    private void settle(List<TableUse> targets, List<TableUse> sources, Set<String> common) {
        for (TableUse target : targets) {
            // In DELETE FROM a USING orders a JOIN …, the target is a name for one of the sources.
            Optional<TableUse> meant = sources.stream()
                    .filter(use -> target.alias() == null
                            && !target.path().isEmpty()
                            && use.isCalled(target.name())
                            && (target.path().size() == 1 || spelt(use.path()).equals(spelt(target.path()))))
                    .findFirst();
            meant.ifPresent(sources::remove);
            List<Node> path = meant.orElse(target).path();
            write(path, false);
        }
        sources.forEach(use -> read(use, common));
    }

    private void read(TableUse use, Set<String> common) {
        List<Node> nodes = Nodes.from(use.nodes(), Nodes.at(use.nodes(), 0, "LATERAL") ? 1 : 0);
        List<Node> function = nodes.subList(0, Nodes.endOfPath(nodes, 0));
        if (!use.path().isEmpty() || !use.query().isEmpty() || !isTable(function)) {
            read(use.path(), common);
        } else if (ROW_MAKERS.stream()
                .noneMatch(function.get(function.size() - 1).word()::startsWith)) {
            doubts.add("the function " + spelt(function) + " may read other tables");
        }
    }

    private void read(List<Node> path, Set<String> common) {
        if (isTable(path) && !common.contains(spelt(path))) {
            reads.add(spelt(path));
        }
    }

    /** The table with which these nodes begin. After the INTO of a SELECT there may be words about a new one first. */
    private void write(List<Node> nodes, boolean created) {
        List<Node> path = pathAt(nodes, created ? afterKeywords(nodes) : Nodes.at(nodes, 0, "ONLY") ? 1 : 0);
        if (isTable(path)) {
            writes.add(spelt(path));
        }
    }

    /** A statement that is neither a query nor a change of rows. */
    private void other(List<Node> nodes, Set<String> common) {
        int name = afterKeywords(nodes);
        List<String> words = nodes.subList(0, name).stream().map(Node::word).toList();
        String verb = nodes.get(0).word();
        List<Node> rest = Nodes.from(nodes, name);
        boolean ofTables = Stream.of("TABLE", "TABLES", "VIEW").anyMatch(words::contains);
        int on = Nodes.find(rest, 0, "ON");
        if (words.contains("INDEX") && on < rest.size()) {
            write(Nodes.from(rest, on + 1), false);
        } else if (verb.equals("LOCK")) {
            Nodes.splitAtCommas(rest).forEach(each -> read(pathAt(each, 0), common));
        } else if (verb.equals("COPY") && Nodes.find(rest, 0, "FROM") < rest.size()) {
            write(rest, false);
        } else if (verb.equals("COPY")) {
            read(pathAt(rest, 0), common);
            inside(rest, common, false);
        } else if (verb.equals("TRUNCATE") || (ofTables && (verb.equals("DROP") || verb.equals("RENAME")))) {
            for (List<Node> each : Nodes.splitAtCommas(rest)) {
                write(each, false);
                write(Nodes.from(each, Nodes.find(each, 0, "TO") + 1), false);
            }
            if (Nodes.at(rest, rest.size() - 1, "CASCADE")) {
                doubts.add("CASCADE may reach other tables");
            }
        } else if (ofTables) {
            definition(rest, common);
        } else {
            boolean calls = nodes.get(0).is("CALL", "EXEC", "EXECUTE", "{");
            doubts.add(
                    calls
                            ? "the procedure that it calls may read and write any table"
                            : "the tables of this " + (verb.isEmpty() ? "" : verb + " ") + "statement are not known");
            if (calls) {
                inside(nodes, common, false);
            }
        }
    }

    /** What follows CREATE, ALTER or REFRESH and the kind of table. */
    private void definition(List<Node> nodes, Set<String> common) {
        write(nodes, false);
        int after = Nodes.endOfPath(nodes, 0);
        if (Nodes.at(nodes, after, "RENAME") && Nodes.at(nodes, after + 1, "TO", "AS")) {
            write(Nodes.from(nodes, after + 2), false);
        }
        List<Node> like =
                Nodes.get(nodes, after).isParenthesised() ? nodes.get(after).children() : Nodes.from(nodes, after);
        if (Nodes.at(like, 0, "LIKE")) {
            read(pathAt(like, 1), common);
        }
        for (int i = after; i < nodes.size(); i++) {
            if (Clauses.isQuery(nodes.get(i))
                    || nodes.get(i).is("SELECT")
                    || (nodes.get(i).is("WITH", "TABLE") && Nodes.at(nodes, i - 1, "AS"))) {
                statement(Clauses.of(Nodes.from(nodes, i)), common);
                return;
            }
        }
    }

    /** A table may itself be called {@code cached} or {@code view}, so the keywords end with the kind of object. */
    private static int afterKeywords(List<Node> nodes) {
        int at = 0;
        boolean kind = false;
        while (at + 1 < nodes.size()
                && BEFORE_A_NAME.contains(nodes.get(at).word())
                && (!kind || nodes.get(at).is("CONCURRENTLY", "IF", "NOT", "EXISTS", "ONLY"))) {
            kind |= nodes.get(at).is("TABLE", "TABLES", "VIEW", "INDEX");
            at++;
        }
        return at;
    }

    private static List<Node> pathAt(List<Node> nodes, int start) {
        List<Node> rest = Nodes.from(nodes, start);
        return rest.subList(0, Nodes.endOfPath(rest, 0));
    }

    private static boolean isTable(List<Node> path) {
        return path.size() > 1
                || (path.size() == 1 && !NO_TABLES.contains(path.get(0).word()));
    }

    private static Scope scopeOf(Clause clause) {
        return Scope.of(List.of(clause), null).get(0);
    }

    /** The clauses are cut at the FROM of {@code ROWS FROM (…)}, which leaves that word behind as though it were a table. */
    private static List<TableUse> tablesOf(Clause clause) {
        return scopeOf(clause).tables().stream()
                .filter(use -> !(use.path().size() == 1 && use.path().get(0).is("ROWS") && use.alias() == null))
                .toList();
    }

    private String spelt(List<Node> path) {
        return path.stream().filter(Node::isName).map(this::spelt).collect(Collectors.joining("."));
    }

    private String spelt(Node name) {
        if (name.form() == Node.Form.WORD) {
            return name.text().toLowerCase(Locale.ROOT);
        }
        String folded = syntax.folded(name.name(), true);
        boolean plain = !folded.isEmpty()
                && !Character.isDigit(folded.charAt(0))
                && folded.chars().allMatch(each -> Character.isLetterOrDigit(each) || each == '_' || each == '$');
        return plain && folded.equals(syntax.folded(folded, false))
                ? folded.toLowerCase(Locale.ROOT)
                : syntax.quoted(folded);
    }
}
