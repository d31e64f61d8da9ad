package io.yeshql.internal.column;

import io.yeshql.internal.dialect.Dialect;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds the column of each value of a row: by position in a tuple, and by name everywhere else. A nested record takes
 * the columns with its prefix, or else a run of adjacent columns. The build, start-up and the call all ask here.
 */
public final class RowMatch<T> {
    private final List<Mismatch> mismatches = new ArrayList<>();
    private final Matched<T> matched;

    /** There is at least one column. */
    public RowMatch(RowShape<T> row, List<Column> columns) {
        RowShape<T> shape = row instanceof RowShape.Either<T> either && columns.size() > 1 ? either.otherwise() : row;
        if (shape instanceof RowShape.Value<T> value) {
            matched = single(value.source(), columns.get(0));
        } else if (shape instanceof RowShape.Either<T> either) {
            matched = single(either.source(), columns.get(0));
        } else {
            Labels labels = new Labels(columns);
            RowShape.Members<T> members = Demand.membersOf(shape, labels);
            if (!members.byPosition()) {
                labels = labels.numbered(
                        members.members().stream().map(RowShape.Member::name).toList());
            }
            Demand<T> demand = new Demand<>(members, labels);
            matched = demand.matched;
            settle(demand, labels, members.byPosition());
        }
    }

    /** Whether a member that is a list of plain values collects this column over the rows of a join. */
    public static boolean folds(Dialect dialect, Column column) {
        return folds(Kind.of(dialect, column.type()), column.type());
    }

    /** A type that is known only by its name may be a driver's own array, and a bare NULL may stand for one. */
    public static boolean folds(Kind kind, DatabaseType type) {
        String name = type.name().toLowerCase(Locale.ROOT);
        return kind == Kind.OTHER
                ? type.jdbcType() != Types.NULL
                        && !name.isEmpty()
                        && Stream.of("[", "array", "list").noneMatch(name::contains)
                : kind != Kind.ARRAY && !type.isSet();
    }

    public Matched<T> matched() {
        return matched;
    }

    public List<Mismatch> mismatches() {
        return List.copyOf(mismatches);
    }

    private Matched<T> single(T source, Column column) {
        Matched.Single<T> single = new Matched.Single<>(source);
        single.take(column);
        return single;
    }

    private void settle(Demand<T> demand, Labels labels, boolean tuple) {
        demand.byName.stream()
                .filter(value -> value.named().isEmpty())
                .forEach(value -> mismatches.add(value.missing()));
        Map<Wanted, Column> runs = Map.of();
        if (demand.all.size() > demand.byName.size()) {
            List<Map<Wanted, Column>> layouts = new Layouts(labels, demand.byName, demand.all).of(demand.runs);
            if (layouts.size() != 1) {
                refuseRuns(demand, labels, layouts.isEmpty());
                return;
            }
            runs = layouts.get(0);
            runs.forEach((value, column) -> value.single().take(column));
        }
        for (Wanted value : demand.byName) {
            List<Column> found = Layouts.candidates(value, runs);
            if (found.size() == 1) {
                value.single().take(found.get(0));
            } else if (found.size() > 1 && !demand.open) {
                mismatches.add(new Mismatch.Repeated(value.path(), found));
            }
        }
        if (tuple || !demand.unfillable.isEmpty()) {
            List<Column> left = new ArrayList<>(labels.columns());
            demand.all.forEach(value -> value.single().column().ifPresent(left::remove));
            settleRest(demand, left, tuple);
        }
    }

    private void settleRest(Demand<T> demand, List<Column> left, boolean tuple) {
        int values = demand.byPosition.size();
        if (!tuple) {
            for (Wanted field : demand.unfillable) {
                field.named().stream()
                        .filter(left::contains)
                        .limit(1)
                        .forEach(column -> mismatches.add(new Mismatch.Unfillable(field.path(), column)));
            }
        } else if (left.size() == values) {
            for (int i = 0; i < values; i++) {
                demand.byPosition.get(i).take(left.get(i));
            }
        } else if (mismatches.isEmpty() && !(demand.open && left.size() > values)) {
            mismatches.add(new Mismatch.TupleSize(values, left));
        }
    }

    private void refuseRuns(Demand<T> demand, Labels labels, boolean none) {
        if (demand.open) {
            return;
        }
        if (!none) {
            mismatches.add(new Mismatch.AmbiguousRuns(demand.runs.spellings(), labels.columns()));
            return;
        }
        demand.all.stream()
                .filter(value -> value.named().isEmpty() && !demand.byName.contains(value))
                .limit(1)
                .forEach(value -> mismatches.add(value.missingPrefix()));
        mismatches.add(new Mismatch.NoRuns(demand.runs.spellings(), labels.columns()));
    }
}
