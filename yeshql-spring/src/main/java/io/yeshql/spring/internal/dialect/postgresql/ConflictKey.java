package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.ElementValues;
import io.yeshql.spring.internal.bulk.InsertText;
import io.yeshql.spring.internal.plan.SentValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The key of an {@code ON CONFLICT (…) DO UPDATE}, which fails if one statement has it twice. It is known only where
 * keys that differ in Java differ in the table too.
 *
 * @param places of its columns, among the placeholders
 */
record ConflictKey(List<Integer> places, List<SentValue> placeholders) {

    private static final Set<String> EXACT = Set.of("int2", "int4", "int8", "uuid", "date", "bool", "enum");
    private static final Set<String> TEXTS = Set.of("text", "varchar", "bpchar");

    static boolean isNeededBy(InsertText insert) {
        List<Node> upsert = insert.upsert();
        return Nodes.at(upsert, Nodes.find(upsert, 0, "DO") + 1, "UPDATE");
    }

    static Optional<ConflictKey> of(BulkRun run, TargetTable table) {
        InsertText insert = run.insert();
        Node target = Nodes.get(insert.upsert(), 2);
        if (!target.isParenthesised()
                || table.runsCode()
                || !insert.namesWholeColumns()
                || insert.placeholders() != run.placeholders().size()) {
            return Optional.empty();
        }
        List<String> names =
                table.columns().stream().map(TargetTable.Attribute::name).toList();
        List<Integer> places = new ArrayList<>();
        for (List<Node> key : Nodes.splitAtCommas(target.children())) {
            int column = key.size() == 1 ? names.indexOf(TargetTable.nameOf(key.get(0))) : -1;
            if (column < 0
                    || !InsertText.isPlaceholder(insert.values().get(column))
                    || isSet(insert, names.get(column))) {
                return Optional.empty();
            }
            int place = (int) insert.values().stream()
                    .limit(column)
                    .flatMap(value -> Nodes.deep(value).stream())
                    .filter(Node::isPlaceholder)
                    .count();
            String type = table.columns().get(column).type();
            if (!(EXACT.contains(type) || (TEXTS.contains(type) && !table.looseText()))
                    || CopyFormat.of(run.placeholders().get(place).type(), type).isEmpty()) {
                return Optional.empty();
            }
            places.add(place);
        }
        return Optional.of(new ConflictKey(places, run.placeholders()));
    }

    /** A column of limited length drops the spaces at the end of a text. */
    Object in(@Nullable Object[] row) {
        List<@Nullable Object> key = new ArrayList<>(places.size());
        for (int place : places) {
            Object value = ElementValues.bare(placeholders.get(place).type(), row[place]);
            key.add(value instanceof String text ? text.stripTrailing() : value);
        }
        return key;
    }

    /** An update of the key could give a row that of a later element. */
    private static boolean isSet(InsertText insert, String column) {
        List<Node> upsert = insert.upsert();
        return Nodes.splitAtCommas(Nodes.from(upsert, Nodes.find(upsert, 0, "SET") + 1)).stream()
                .flatMap(assignment -> Nodes.deep(assignment.subList(0, Nodes.find(assignment, 0, "="))).stream())
                .anyMatch(node -> node.isName() && TargetTable.nameOf(node).equals(column));
    }
}
