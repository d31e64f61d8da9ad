package io.yeshql.internal.column;

import io.yeshql.internal.column.RowShape.Member;
import io.yeshql.internal.column.RowShape.Members;
import java.util.ArrayList;
import java.util.List;

/** Walks a row's shape, and sorts its values by how each finds its column: by name, by position or in a run. */
final class Demand<T> {
    final List<Wanted> all = new ArrayList<>();
    final List<Wanted> byName = new ArrayList<>();
    final List<Matched.Single<T>> byPosition = new ArrayList<>();

    /** Fields that must have no column. */
    final List<Wanted> unfillable = new ArrayList<>();

    final ColumnRun runs;
    final Matched<T> matched;

    /** Whether an unseen class may take columns of its own. */
    boolean open;

    private final Labels labels;

    Demand(Members<T> row, Labels labels) {
        this.labels = labels;
        this.runs = new ColumnRun(row.name(), new ArrayList<>());
        this.matched = composite(row, new Place(runs, labels, labels, false));
    }

    /**
     * Where the members of a record look for their columns.
     *
     * @param full under the prefixes of all the records around it
     * @param near the same, counted from the nearest record that takes a run
     */
    private record Place(ColumnRun run, Labels full, Labels near, boolean inRun) {}

    private Matched<T> composite(Members<T> record, Place place) {
        List<Matched<T>> members = new ArrayList<>();
        for (Member<T> member : record.members()) {
            members.add(member(record, member.name(), member.shape(), place));
        }
        for (String field : record.unfillable()) {
            unfillable.add(wanted(new Matched.Single<>(record.source()), record, field, place, place.near()));
        }
        return new Matched.Composite<>(record.source(), List.copyOf(members));
    }

    private Matched<T> member(Members<T> owner, String name, RowShape<T> shape, Place place) {
        if (shape instanceof RowShape.Value<T> value) {
            return value(value.source(), owner, name, place);
        }
        if (shape instanceof RowShape.Unseen<T> unseen) {
            boolean named = place.near().has(name);
            open |= !named || !place.inRun();
            return named || owner.byPosition()
                    ? value(unseen.source(), owner, name, place)
                    : new Matched.Single<>(unseen.source());
        }
        if (shape instanceof RowShape.Either<T> either) {
            return isValue(either, owner, name, place)
                    ? value(either.source(), owner, name, place)
                    : member(owner, name, either.otherwise(), place);
        }
        if (shape instanceof RowShape.Children<T> children) {
            return new Matched.Children<>(children.source(), member(owner, name, children.child(), place));
        }
        return nested(name, shape, place);
    }

    private boolean isValue(RowShape.Either<T> either, Members<T> owner, String name, Place place) {
        if (owner.byPosition() || place.near().has(name)) {
            return true;
        }
        if (hasPrefix(either.otherwise(), place.near().under(name))
                || hasPrefix(either.otherwise(), place.full().under(name))) {
            return false;
        }
        return (either.wrapper() && !valuesOf(owner, place.near()).isEmpty()) || !hasPrefix(either.otherwise(), labels);
    }

    /** A foreign key such as {@code owner_id} is no prefix yet: all of the record's values need theirs. */
    private Matched<T> nested(String name, RowShape<T> shape, Place outer) {
        ColumnRun run = new ColumnRun(outer.run().path() + "." + name, new ArrayList<>());
        outer.run().parts().add(new ColumnRun.Inner(run));
        Labels full = outer.full().under(name);
        for (Labels prefix : List.of(full, outer.near().under(name))) {
            if (hasPrefix(shape, prefix)) {
                return composite(membersOf(shape, prefix), new Place(run, full, prefix, false));
            }
        }
        Members<T> record = membersOf(shape, labels);
        // Where no run can be, the mistake is told in terms of the prefix.
        return valuesOf(record, labels).stream().allMatch(labels::has)
                ? composite(record, new Place(run, full, labels, true))
                : composite(membersOf(shape, full), new Place(run, full, full, false));
    }

    /** Whether each of its own values has a column under this prefix; if it has none, whether a nested record's do. */
    private boolean hasPrefix(RowShape<T> shape, Labels prefix) {
        if (shape instanceof RowShape.Children<T> children) {
            return hasPrefix(children.child(), prefix);
        }
        Members<T> record = membersOf(shape, prefix);
        List<String> values = valuesOf(record, prefix);
        return values.isEmpty()
                ? record.members().stream().anyMatch(member -> prefix.countUnder(member.name()) > 0)
                : values.stream().allMatch(prefix::has)
                        && record.members().stream().noneMatch(member -> isWrapperWithoutColumn(member, prefix));
    }

    private boolean isWrapperWithoutColumn(Member<T> member, Labels prefix) {
        return member.shape() instanceof RowShape.Either<T> either
                && either.wrapper()
                && !prefix.has(member.name())
                && prefix.countUnder(member.name()) == 0;
    }

    private List<String> valuesOf(Members<T> record, Labels prefix) {
        return record.members().stream()
                .filter(member -> member.shape() instanceof RowShape.Value<T>
                        || ((member.shape() instanceof RowShape.Either<T>
                                        || member.shape() instanceof RowShape.Unseen<T>)
                                && prefix.has(member.name())))
                .map(Member::name)
                .toList();
    }

    static <T> Members<T> membersOf(RowShape<T> shape, Labels prefix) {
        return shape instanceof RowShape.Adaptable<T> adaptable
                ? adaptable.members().apply(prefix)
                : (Members<T>) shape;
    }

    private Matched<T> value(T source, Members<T> owner, String name, Place place) {
        Matched.Single<T> single = new Matched.Single<>(source);
        if (owner.byPosition()) {
            byPosition.add(single);
            return single;
        }
        Wanted wanted = wanted(single, owner, name, place, place.inRun() ? place.full() : place.near());
        all.add(wanted);
        if (place.inRun()) {
            place.run().parts().add(new ColumnRun.Own(wanted));
        } else {
            byName.add(wanted);
        }
        return single;
    }

    private Wanted wanted(Matched.Single<T> single, Members<T> owner, String name, Place place, Labels prefix) {
        return new Wanted(
                single,
                place.run().path() + "." + name,
                owner.name(),
                name,
                prefix,
                !prefix.label("").isEmpty());
    }
}
