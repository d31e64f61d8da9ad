package io.yeshql.build.internal.release;

import io.yeshql.build.internal.infer.ColumnReads;
import io.yeshql.build.internal.infer.Form;
import io.yeshql.build.internal.infer.Judge;
import io.yeshql.build.internal.infer.Origins;
import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.build.internal.release.Hazard.Weight;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.column.RowMatch;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Item;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Holds the row of one form of a query against the columns that it now gets. */
record ReadValues(
        ReleasedQuery released, Form form, List<DescribedColumn> columns, Judge judge, Constraints constraints) {

    /** The stored columns are those that the statement itself gives a value which is never null. */
    void check(Result.Rows rows, Set<String> stored, Consumer<Hazard> hazards) throws SQLException {
        ColumnReads reads = new ColumnReads(rows, columns, judge.dialect());
        reads.problems().forEach((subject, predicate) -> hazards.accept(hazard("row " + subject, fixed(), predicate)));
        List<Item> items = Item.behind(form.outline().main().items(), columns.size());
        for (ColumnReads.Read read : withGroups(rows, reads.all())) {
            int index = read.column().column().index() - 1;
            Origins.Origin origin = judge.origins().ofColumn(form.outline(), columns, index);
            String subject = "reads column '" + read.label() + "' as "
                    + (read.type().nonNull() instanceof Type.Json json
                                    ? json.content()
                                    : read.type().nonNull())
                            .spelling();
            checkType(read, origin, subject, hazards);
            checkLabels(read, origin, subject, hazards);
            if (forbidsNull(read)) {
                checkNull(read, origin, stored, subject, hazards);
            }
            if (rows.row().nonNull() instanceof Type.Tuple && items.get(index).isStar()) {
                hazards.accept(hazard(
                        "position " + index + Names.key(read.label()),
                        Weight.RELATIVE,
                        "reads its row by position, and '*' now puts '" + read.label() + "' at " + (index + 1)));
            }
        }
    }

    /** A group of plain values is the second column, be that an array or one value in each row. */
    private List<ColumnReads.Read> withGroups(Result.Rows rows, List<ColumnReads.Read> reads) {
        if (rows.shape() != Result.Shape.GROUPS || reads.size() > 1 || columns.size() != 2) {
            return reads;
        }
        boolean folded = RowMatch.folds(judge.dialect(), columns.get(1).column());
        Type type = folded ? rows.row() : new Type.ListOf(rows.row());
        return List.of(reads.get(0), new ColumnReads.Read(type, columns.get(1), false, true));
    }

    /** The type of one value, inside any lists and records of one component. */
    static Type leaf(Type given) {
        Type type = given.nonNull();
        if (type instanceof Type.Row row && row.components().size() == 1) {
            return leaf(row.components().get(0).type());
        }
        return type instanceof Type.ListOf list ? leaf(list.element()) : type;
    }

    private void checkType(ColumnReads.Read read, Origins.Origin origin, String subject, Consumer<Hazard> hazards) {
        Dialect dialect = judge.dialect();
        DatabaseType type = read.column().column().type();
        if (!read.column().typeKnown()) {
            return;
        }
        String predicate = subject + ", but it is " + type.name();
        Type wanted = read.type().nonNull();
        if (!ColumnReads.canRead(dialect, type, wanted instanceof Type.Row ? leaf(wanted) : wanted)) {
            hazards.accept(hazard("type " + read.label(), fixed(), predicate));
            return;
        }
        // A sum is described as a decimal of no particular scale, whatever it adds up.
        boolean vague = Kind.of(dialect, type) == Kind.DECIMAL
                && type.precision() == 0
                && origin.base().isEmpty();
        Family family = Family.of(dialect, type).filter(any -> !vague).orElse(null);
        String key = "type " + read.label() + " " + family;
        if (family != null && leaf(wanted) instanceof Type.Builtin builtin) {
            if (!Family.of(builtin.scalar()).holds(family)) {
                hazards.accept(hazard(key, doubtful(), predicate));
            }
        } else if (family != null
                && (leaf(wanted) instanceof Type.Json || leaf(wanted) instanceof Type.Enumeration)
                && !(family == Family.TEXT && leaf(wanted) instanceof Type.Enumeration)) {
            hazards.accept(hazard(key, Weight.RELATIVE, predicate));
        }
    }

    private void checkLabels(ColumnReads.Read read, Origins.Origin origin, String subject, Consumer<Hazard> hazards)
            throws SQLException {
        if (leaf(read.type()) instanceof Type.Enumeration constants) {
            for (String label : constraints.labels(read.column().column().type(), origin.base())) {
                if (constants.constants().stream().noneMatch(each -> each.text().equals(label))) {
                    hazards.accept(hazard(
                            "label " + read.label() + " " + label,
                            doubtful(),
                            subject + ", which has no constant for '" + label + "'"));
                }
            }
        }
    }

    /** A codec may have a value for NULL, and so may a class that the release does not hold. */
    private static boolean forbidsNull(ColumnReads.Read read) {
        Type type = read.type();
        return !read.folded()
                && !type.nullable()
                && !(type instanceof Type.Inferred || type instanceof Type.Imported)
                && !(type instanceof Type.Row row && row.components().size() > 1);
    }

    private void checkNull(
            ColumnReads.Read read, Origins.Origin origin, Set<String> stored, String subject, Consumer<Hazard> hazards)
            throws SQLException {
        NullSources sources = new NullSources(form.outline(), judge, constraints);
        for (TableColumn source : sources.nullableBehind(origin)) {
            if (!stored.contains(source.spelling())) {
                hazards.accept(hazard(
                        "null " + read.label(), doubtful(), subject + ", but " + source.spelling() + " can be NULL"));
            }
        }
        if (read.outermost()) {
            sources.paddingView(origin)
                    .ifPresent(view -> hazards.accept(hazard(
                            "padded " + read.label(),
                            Weight.POSSIBLE,
                            subject + ", but an outer join in " + view + " can leave it NULL")));
        }
    }

    /** Of what start-up would have refused. */
    private Weight fixed() {
        return released.guessed ? Weight.POSSIBLE : Weight.CERTAIN;
    }

    /** Of what start-up lets pass, and inference rules out. */
    private Weight doubtful() {
        return released.inferred ? Weight.CERTAIN : Weight.LIKELY;
    }

    private Hazard hazard(String key, Weight weight, String predicate) {
        return new Hazard(key, weight, released.query.at(), predicate);
    }
}
