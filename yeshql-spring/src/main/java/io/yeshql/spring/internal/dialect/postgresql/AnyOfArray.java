package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.spring.internal.value.ArrayElements;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Rewrite;
import io.yeshql.spring.internal.value.ValueType;
import io.yeshql.spring.internal.value.WholeList;
import java.sql.Types;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code x IN (?, ?, …)} as {@code x = ANY (?)}, and {@code NOT IN} as {@code <> ALL}.
 *
 * @param type the array's, or null to leave it to the other side, as each of its texts would be
 */
record AnyOfArray(@Nullable String type) implements WholeList {
    /** Not fractions, which IN compares in another type than ANY does; nor instants, which depend on their column's kind. */
    private static final Set<Scalar> TYPED =
            Set.of(Scalar.SHORT, Scalar.INTEGER, Scalar.LONG, Scalar.UUID, Scalar.LOCAL_DATE);

    static @Nullable WholeList of(ValueType element) {
        ValueType bare = ArrayElements.bare(element);
        if (bare instanceof ValueType.Builtin builtin && TYPED.contains(builtin.scalar())) {
            return new AnyOfArray("_" + PostgresqlStorage.name(builtin.scalar()));
        }
        return bare instanceof ValueType.Enumerated
                        || (bare instanceof ValueType.Builtin && bare.javaClass() == String.class)
                ? new AnyOfArray(null)
                : null;
    }

    @Override
    public Binding at(Placement placement) {
        Meeting.Compared in = placement.nearest() instanceof Meeting.Compared compared
                        && compared.operator().endsWith("IN")
                ? compared
                : null;
        DatabaseType met = type == null ? placement.met().map(Counterpart::type).orElse(null) : null;
        // An array has no type of arrays of it, and a box's is written with semicolons.
        boolean unusual = met != null
                && (met.jdbcType() == Types.ARRAY
                        || met.jdbcType() == Types.STRUCT
                        || met.name().equals("box"));
        if (in != null && !unusual && standsAlone(in.whole(), placement)) {
            int words = in.operator().equals("IN") ? 2 : 3;
            Rewrite any = new Rewrite(
                    slot -> {
                        List<Node> nodes =
                                ((Meeting.Compared) slot.nearest()).whole().nodes();
                        return nodes.subList(nodes.size() - words, nodes.size());
                    },
                    words == 2 ? " = ANY (?)" : " <> ALL (?)",
                    1);
            return new Binding(
                    type == null
                            ? PostgresqlStorage.untyped(PostgresqlText::of)
                            : PostgresqlStorage.typed(type, PostgresqlText::of),
                    any,
                    null);
        }
        String element = met == null ? "unnest(?)" : "CAST(unnest(?) AS " + PostgresqlText.nameOf(met) + ")";
        return new Binding(
                PostgresqlStorage.typed(type == null ? "_text" : type, PostgresqlText::of),
                Rewrite.ofPlaceholder("SELECT " + element, 1),
                null);
    }

    /** IN binds tighter than the operator that would take its place, which matters beside another. */
    private static boolean standsAlone(Expression in, Placement placement) {
        List<Node> all =
                Nodes.deep(placement.surroundings().orElseThrow().outline().nodes());
        int end = in.nodes().get(in.nodes().size() - 1).end();
        Stream<Node> beside = Stream.concat(
                Stream.of(Nodes.get(all, all.indexOf(in.nodes().get(0)) - 1)),
                all.stream().filter(node -> node.start() >= end).limit(1));
        return beside.noneMatch(node -> node.form() == Node.Form.SIGN && !node.is(",", ""));
    }
}
