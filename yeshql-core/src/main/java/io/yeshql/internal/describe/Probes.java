package io.yeshql.internal.describe;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Slot;
import io.yeshql.internal.outline.TableUse;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Has the database describe what a placeholder meets. Each probe is sent once. */
final class Probes {
    private final StandardDriver driver;
    private final ProbeSql sql;
    private final Map<String, List<Column>> answers = new HashMap<>();
    private final Set<String> denied = new HashSet<>();

    Probes(StandardDriver driver, Syntax syntax) {
        this.driver = driver;
        this.sql = new ProbeSql(syntax);
    }

    Optional<Counterpart> met(Slot slot) throws SQLException {
        List<Expression> beside = new ArrayList<>();
        for (Meeting meeting : slot.meetings()) {
            Optional<Counterpart> found = Optional.empty();
            if (meeting instanceof Meeting.Cast cast) {
                return first(List.of(sql.of(cast)), 0);
            } else if (meeting instanceof Meeting.Compared compared) {
                found = typeOf(compared.other());
            } else if (meeting instanceof Meeting.Stored stored) {
                found = typeOf(stored);
            } else if (meeting instanceof Meeting.Alternative alternative
                    && alternative.whole().form() != Expression.Form.ARRAY) {
                beside.addAll(alternative.others());
            } else if (meeting instanceof Meeting.Selected selected) {
                beside.addAll(selected.others());
            }
            if (found.isPresent()) {
                return found;
            }
        }
        // A literal is the last resort: '' beside a parameter says little about it.
        beside.sort(Comparator.comparing(other -> other.form() == Expression.Form.LITERAL));
        for (Expression other : beside) {
            Optional<Counterpart> found = typeOf(other);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    Optional<Counterpart> typeOf(Expression expression) throws SQLException {
        Optional<Counterpart> found = expression.isUntyped() ? Optional.empty() : first(sql.of(expression), 0);
        if (found.isEmpty()
                && expression.form() == Expression.Form.COLUMN
                && expression.nodes().size() == 1) {
            // HAVING and ORDER BY can name a column of the result.
            for (Item item : expression.scope().items()) {
                if (item.alias() != null && item.alias().name().equalsIgnoreCase(expression.name())) {
                    return first(sql.of(expression.scope().expression(item.value())), 0);
                }
            }
        }
        return found;
    }

    Optional<Counterpart> typeOf(Meeting.Stored stored) throws SQLException {
        Optional<Counterpart> found = first(sql.of(stored), stored.column().isEmpty() ? stored.position() : 0);
        return found.isPresent() || stored.scope().targets().size() != 1 ? found : listed(stored);
    }

    List<Counterpart> columnsOf(TableUse table) throws SQLException {
        String probe = "SELECT * FROM " + Nodes.text(table.path());
        return table.path().isEmpty()
                ? List.of()
                : answer(probe).stream()
                        .map(column -> new Counterpart(column, probe))
                        .toList();
    }

    /** Asks again. */
    boolean holds(Counterpart known) throws SQLException {
        List<Column> columns = known.probe().isEmpty() ? List.of() : describe(known.probe());
        return known.column().index() <= columns.size()
                && columns.get(known.column().index() - 1).equals(known.column());
    }

    private Optional<Counterpart> first(Collection<String> probes, int position) throws SQLException {
        for (String probe : probes) {
            List<Column> columns = answer(probe);
            if (position < columns.size()) {
                return Optional.of(new Counterpart(columns.get(position), probe))
                        .filter(found -> !driver.isMadeUp(found.type()));
            }
        }
        return Optional.empty();
    }

    /** A user who may only insert into a table cannot have a SELECT described, but finds its columns in the catalog. */
    private Optional<Counterpart> listed(Meeting.Stored stored) throws SQLException {
        TableUse table = stored.scope().targets().get(0);
        if (table.path().isEmpty()
                || !denied.contains(sql.of(stored).stream().findFirst().orElse(""))) {
            return Optional.empty();
        }
        String schema = table.path().size() > 2
                ? table.path().get(table.path().size() - 3).name()
                : driver.connection.getCatalog();
        String name = Nodes.get(stored.column(), stored.column().size() - 1).name();
        try (ResultSet columns = driver.connection.getMetaData().getColumns(schema, null, table.name(), null)) {
            while (columns.next()) {
                if (columns.getString("TABLE_NAME").equalsIgnoreCase(table.name())
                        && (name.isEmpty()
                                ? columns.getInt("ORDINAL_POSITION") == stored.position() + 1
                                : columns.getString("COLUMN_NAME").equalsIgnoreCase(name))) {
                    DatabaseType type = new DatabaseType(
                            columns.getInt("DATA_TYPE"),
                            columns.getString("TYPE_NAME"),
                            columns.getInt("COLUMN_SIZE"),
                            columns.getInt("DECIMAL_DIGITS"));
                    return Optional.of(new Counterpart(new Column(1, name, type), ""));
                }
            }
        }
        return Optional.empty();
    }

    private List<Column> answer(String probe) throws SQLException {
        List<Column> known = answers.get(probe);
        if (known == null) {
            known = describe(probe);
            answers.put(probe, known);
        }
        return known;
    }

    /** None where the database refuses it. A driver that we do not know might run it, and is not asked. */
    private List<Column> describe(String probe) throws SQLException {
        List<Column> columns = new ArrayList<>();
        try {
            if (driver.checksWhenPreparing()
                    && driver.obstacle(candidate(probe)).isEmpty()) {
                driver.isolated(() -> {
                    try (PreparedStatement statement = driver.prepare(probe)) {
                        ResultSetMetaData metaData = statement.getMetaData();
                        columns.addAll(metaData == null ? List.of() : driver.columnsOf(metaData));
                    }
                    return Describer.ANSWERED;
                });
            }
        } catch (SQLException e) {
            if (!driver.blamesStatement(e) && !(e instanceof SQLFeatureNotSupportedException)) {
                throw e;
            }
            if (driver.deniesAccess(e)) {
                denied.add(probe);
            }
        }
        return columns;
    }

    /** Stands for any SELECT of ours. */
    Candidate candidate(String probe) {
        return new Candidate(
                new Body.Statement(List.of(), null, true, Clause.Type.SELECT, "SELECT"),
                new RenderedSql(probe, List.of(), null, new TreeMap<>()),
                sql.syntax());
    }
}
