package io.yeshql.build.internal.index;

import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Scope;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns that the expressions of one scope can name. */
final class Namespace {

    /** What a column stands for, in each branch of a union. */
    interface Meaning {
        List<Term> terms() throws SQLException;
    }

    /** A column. It is read only if it is used, as a database drops the sub-queries in a view's other columns. */
    record Output(String name, Meaning meaning) {
        /** A chain of sub-queries that each use it twice would otherwise take exponential time. */
        static Output readOnce(String name, Meaning meaning) {
            List<Term> known = new ArrayList<>();
            return new Output(name, () -> {
                if (known.isEmpty()) {
                    known.addAll(meaning.terms());
                }
                return known;
            });
        }
    }

    /**
     * Something in a FROM clause.
     *
     * @param others what any further name stands for, where its columns are not known
     */
    record Relation(List<Output> outputs, @Nullable Term others) {
        Optional<Output> output(String name) {
            return outputs.stream()
                    .filter(output -> output.name().equals(name))
                    .findFirst()
                    .or(() -> outputs.stream()
                            .filter(output -> output.name().equalsIgnoreCase(name))
                            .findFirst());
        }

        /** With other names for its first columns. */
        Relation named(List<String> names) {
            return new Relation(
                    IntStream.range(0, outputs.size())
                            .mapToObj(i -> i < names.size()
                                    ? new Output(names.get(i), outputs.get(i).meaning())
                                    : outputs.get(i))
                            .toList(),
                    others);
        }
    }

    final Scope scope;
    final Block block;
    final @Nullable Namespace outer;

    /** Where the statement names the view that this is part of, or -1. */
    final int view;

    /** One for each of the scope's tables that has been read so far. */
    final List<Relation> relations = new ArrayList<>();

    /** Those of base tables among them. */
    final List<TableRead> reads = new ArrayList<>();

    /** The value of each sub-query in its expressions that has been read. */
    final Map<List<Scope>, Term> subQueries = new HashMap<>();

    Namespace(Scope scope, Block block, @Nullable Namespace outer, int view) {
        this.scope = scope;
        this.block = block;
        this.outer = outer;
        this.view = view;
    }

    /** The place in the statement to show for these nodes. */
    int offsetOf(List<Node> nodes) {
        return view >= 0 ? view : Nodes.get(nodes, 0).start();
    }

    /** Those that a column's qualifier allows. */
    List<Relation> relationsOf(Expression column) {
        String qualifier = Nodes.qualifier(column.nodes()).name();
        return IntStream.range(0, relations.size())
                .filter(i -> qualifier.isEmpty() || scope.tables().get(i).isCalled(qualifier))
                .mapToObj(relations::get)
                .toList();
    }

    /** Nothing for a name that is no column, such as CURRENT_DATE. */
    List<Term> resolve(Expression column) throws SQLException {
        List<Term> own = column(relationsOf(column), column.name());
        return own.isEmpty() && outer != null ? outer.resolve(column) : own;
    }

    /** Of the first that has it, or may have. */
    static List<Term> column(List<Relation> candidates, String name) throws SQLException {
        for (Relation relation : candidates) {
            Optional<Output> output = relation.output(name);
            if (output.isPresent()) {
                return output.get().meaning().terms();
            }
        }
        for (Relation relation : candidates) {
            if (relation.others() != null) {
                return List.of(relation.others());
            }
        }
        return List.of();
    }
}
