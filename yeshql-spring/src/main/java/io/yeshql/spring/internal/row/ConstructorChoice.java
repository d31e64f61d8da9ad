package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Labels;
import io.yeshql.internal.definition.Names;
import io.yeshql.spring.internal.type.Construction;
import io.yeshql.spring.internal.type.Structure;
import io.yeshql.spring.internal.type.Structure.Member;
import io.yeshql.spring.internal.value.ValueException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Chooses how to fill a class from the columns at hand: the way that lacks nothing and uses the most of them. */
final class ConstructorChoice {
    private final List<Construction> constructions = new ArrayList<>();
    private final Function<Member, RowType> types;
    private final Function<Structure, Structure> order;
    private final boolean nullable;

    /** Filled as columns ask for them, since the properties of an entity can lead to every other. */
    private final Map<Member, Optional<RowType>> readable = new ConcurrentHashMap<>();

    /** @param types throws {@link ValueException} for a member that no columns can fill */
    ConstructorChoice(
            List<Construction> candidates,
            Function<Member, RowType> types,
            Function<Structure, Structure> order,
            boolean nullable) {
        this.types = types;
        this.order = order;
        this.nullable = nullable;
        List<ValueException> refusals = new ArrayList<>();
        for (Construction candidate : candidates) {
            try {
                candidate.required().forEach(each -> readable.computeIfAbsent(each, types.andThen(Optional::of)));
                constructions.add(candidate);
            } catch (ValueException e) {
                refusals.add(e);
            }
        }
        if (constructions.isEmpty()) {
            throw refusals.get(0);
        }
    }

    private record Way(Construction construction, RowType.Members row, long faults, long used) {
        Set<String> members() {
            return row.structure().members().stream()
                    .map(each ->
                            Names.key(each.name()) + " " + each.type().java().name())
                    .collect(Collectors.toSet());
        }
    }

    RowType.Members forColumns(Labels labels) {
        Comparator<Way> better = Comparator.comparingLong(Way::faults).thenComparingLong(way -> -way.used());
        List<Way> ways = constructions.stream()
                .map(each -> wayOf(each, labels))
                .sorted(better)
                .toList();
        Way first = ways.get(0);
        int arguments = first.construction().arguments().size();
        Comparator<Way> closer =
                better.thenComparingLong(way -> -way.construction().argumentsTypedAsFields());
        List<Way> rivals = ways.stream()
                .filter(way -> way.construction().arguments().size() == arguments)
                .sorted(closer)
                .toList();
        Way best = rivals.get(0);
        for (Way rival : rivals) {
            if (best.faults() == 0
                    && closer.compare(best, rival) == 0
                    && !rival.members().equals(best.members())) {
                throw new ValueException(best.row().structure().name() + " has two constructors that fit the columns"
                        + " equally well, " + spelling(best) + " and " + spelling(rival) + "; keep one of them public");
            }
        }
        return best.row();
    }

    private Way wayOf(Construction construction, Labels labels) {
        Structure structure = order.apply(construction.structure(member -> isOffered(member, labels)
                || (construction.hasDefault(member) && mayBeInRun(construction, member, labels))));
        List<RowType> members = structure.members().stream()
                .map(member -> typeOf(member).orElseThrow())
                .toList();
        long used = structure.members().stream()
                .filter(member -> isOffered(member, labels) || mayTakeRun(member, labels))
                .count();
        List<String> unfillable = new ArrayList<>();
        for (Member field : construction.fieldsOutside(structure)) {
            if (labels.has(field.name())) {
                unfillable.add(field.name());
            } else if (isOffered(field, labels)) {
                columnsOf(typeOf(field).orElseThrow(), field.name(), labels).stream()
                        .filter(labels::has)
                        .limit(1)
                        .forEach(unfillable::add);
            }
        }
        return new Way(
                construction,
                new RowType.Members(structure, members, false, nullable, unfillable),
                members.size() - used + unfillable.size(),
                used);
    }

    /** One column with the prefix of a larger record is a foreign key, and does not ask for that record. */
    private boolean isOffered(Member member, Labels labels) {
        if (!labels.has(member.name()) && labels.countUnder(member.name()) == 0) {
            return false;
        }
        List<String> columns = typeOf(member)
                .map(type -> columnsOf(type, member.name(), labels))
                .orElse(List.of());
        long found = columns.stream().filter(labels::has).count();
        return found > 1 || (found == 1 && columns.size() == 1);
    }

    /** A default value must not hide columns that come without a prefix, be they the owner's run or the member's own. */
    private boolean mayBeInRun(Construction owner, Member member, Labels labels) {
        Labels all = labels.unprefixed();
        RowType type = typeOf(member).map(RowType::bare).orElse(null);
        if (type == null) {
            return false;
        }
        if (all.has(member.name()) && owner.arguments().stream().noneMatch(each -> labels.has(each.name()))) {
            return true;
        }
        boolean single = type instanceof RowType.Value || (type instanceof RowType.Either either && either.wrapper());
        return !single
                && columnsOf(type, "", all).stream()
                        .filter(all::has)
                        .anyMatch(column -> owner.arguments().stream()
                                .noneMatch(each -> Names.key(each.name()).equals(Names.key(column))));
    }

    private boolean mayTakeRun(Member member, Labels labels) {
        Labels all = labels.unprefixed();
        return typeOf(member)
                .filter(type -> !(RowType.bare(type) instanceof RowType.Value))
                .filter(type -> columnsOf(type, "", all).stream().anyMatch(all::has))
                .isPresent();
    }

    private static List<String> columnsOf(RowType member, String name, Labels labels) {
        RowType type = RowType.bare(member);
        if (type instanceof RowType.Either either && !labels.has(name)) {
            return columnsOf(either.otherwise(), name, labels);
        }
        if (type instanceof RowType.Children children) {
            return columnsOf(children.child(), name, labels);
        }
        if (type instanceof RowType.Adaptable adaptable) {
            return columnsOf(adaptable.members().apply(labels.under(name)), name, labels);
        }
        if (!(type instanceof RowType.Members row)) {
            return List.of(name);
        }
        List<String> columns = new ArrayList<>();
        for (int i = 0; i < row.members().size(); i++) {
            String inner = name + "." + row.structure().members().get(i).name();
            columns.addAll(columnsOf(row.members().get(i), inner, labels));
        }
        return columns;
    }

    private Optional<RowType> typeOf(Member member) {
        return readable.computeIfAbsent(member, unknown -> {
            try {
                return Optional.of(types.apply(member));
            } catch (ValueException noColumnCanFillIt) {
                return Optional.empty();
            }
        });
    }

    private static String spelling(Way way) {
        return way.construction().arguments().stream()
                .map(each -> each.type().java().display() + " " + each.name())
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
