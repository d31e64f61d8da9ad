package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Slot;
import io.yeshql.internal.text.Location;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a placeholder's type from what it meets. */
final class Clues {

    private final Judge judge;
    private final ExpressionTypes types;
    private final TypeMapping mapping;
    private final Location at;

    Clues(Judge judge, ExpressionTypes types, TypeMapping mapping, Location at) {
        this.judge = judge;
        this.types = types;
        this.mapping = mapping;
        this.at = at;
    }

    /** Of a list, the type of an element. */
    Optional<Clue> of(FormArgument argument) throws SQLException {
        Slot slot = argument.slot();
        Optional<Clue> clue = of(slot.node(), slot.meetings());
        if (clue.isPresent()) {
            return clue;
        }
        // A column that has no declared type takes any value.
        if (argument.storedIn().isPresent()
                && judge.origins().of(argument.storedIn().get()).isKnown()) {
            return Clue.of(Scalar.STRING, Clue.Weight.USUAL);
        }
        return argument.neighbours().scalar().flatMap(scalar -> Clue.of(scalar, Clue.Weight.MET));
    }

    /** As {@link Describer#met}: what it is compared with, stored in or cast to, else what stands beside it. */
    private Optional<Clue> of(Node placeholder, List<Meeting> meetings) throws SQLException {
        List<Expression> beside = new ArrayList<>();
        Optional<Clue> usual = Optional.empty();
        for (Meeting meeting : meetings) {
            if (meeting instanceof Meeting.Alternative choice && !choice.whole().is(Expression.Form.ARRAY)) {
                beside.addAll(choice.others());
            } else if (meeting instanceof Meeting.Selected selected) {
                beside.addAll(selected.others());
            }
            Optional<Clue> clue = of(placeholder, meeting);
            if (clue.isPresent() && clue.get().weight() != Clue.Weight.USUAL) {
                return clue;
            }
            usual = usual.isPresent() ? usual : clue;
        }
        return best(besides(beside), usual);
    }

    private static Optional<Clue> best(Optional<Clue> first, Optional<Clue> second) {
        return Stream.concat(first.stream(), second.stream()).min(Comparator.comparing(Clue::weight));
    }

    private Optional<Clue> besides(List<Expression> others) throws SQLException {
        Optional<Clue> found = Optional.empty();
        for (Expression other : others) {
            found = best(found, like(other));
        }
        return found;
    }

    private Optional<Clue> like(Expression other) throws SQLException {
        boolean literal =
                Nodes.deep(other.nodes()).stream().allMatch(node -> !node.isName() || node.is("TRUE", "FALSE"));
        return types.of(other).map(type -> new Clue(type, literal ? Clue.Weight.USUAL : Clue.Weight.MET));
    }

    private Optional<Clue> of(Node placeholder, Meeting meeting) throws SQLException {
        if (meeting instanceof Meeting.Compared compared) {
            return like(compared.other());
        } else if (meeting instanceof Meeting.Elements elements) {
            return like(elements.other());
        } else if (meeting instanceof Meeting.Member member) {
            return met(types.of(member.array())
                    .flatMap(
                            type -> type instanceof Type.ListOf list ? Optional.of(list.element()) : Optional.empty()));
        } else if (meeting instanceof Meeting.Stored stored) {
            return met(types.of(stored));
        } else if (meeting instanceof Meeting.Cast cast) {
            return ofCast(placeholder, cast);
        } else if (meeting instanceof Meeting.Operand operand) {
            return ofOperand(placeholder, operand);
        } else if (meeting instanceof Meeting.Passed passed) {
            return ofPassed(placeholder, passed);
        }
        return meeting instanceof Meeting.Role role ? ofRole(role) : Optional.empty();
    }

    private static Optional<Clue> ofRole(Meeting.Role role) {
        return switch (role) {
            case LIMIT -> Clue.of(Scalar.LONG, Clue.Weight.MET);
            case PATTERN -> Clue.of(Scalar.STRING, Clue.Weight.MET);
            case CONDITION -> Clue.of(Scalar.BOOLEAN, Clue.Weight.MET);
            case NULL_TEST, UNKNOWN -> Optional.empty();
        };
    }

    private static Optional<Clue> met(Optional<Type> type) {
        return type.map(found -> new Clue(found, Clue.Weight.MET));
    }

    private Optional<Clue> ofCast(Node placeholder, Meeting.Cast cast) throws SQLException {
        Optional<Type> known = judge.typing().castTo(cast.type()).map(Type.Builtin::new);
        return met(
                known.isPresent()
                        ? known
                        : types.described(judge.describer().met(new Slot(placeholder, List.of(cast)))));
    }

    private Optional<Clue> ofOperand(Node placeholder, Meeting.Operand operand) throws SQLException {
        String operator = operand.operator();
        if (List.of("||", "->", "->>", "AT TIME ZONE", "~", "~*", "!~", "!~*").contains(operator)) {
            Optional<Clue> other = like(operand.other())
                    .filter(clue ->
                            clue.type().equals(new Type.Builtin(Scalar.BYTES)) || clue.type() instanceof Type.ListOf);
            return operator.equals("||") && other.isPresent() ? other : Clue.of(Scalar.STRING, Clue.Weight.USUAL);
        }
        if (!ExpressionRules.ARITHMETIC.contains(operator) && !ExpressionRules.WHOLE_NUMBERS.contains(operator)) {
            return Optional.empty();
        }
        Optional<Clue> other = like(operand.other());
        // Beside a date it may be a number of days, an interval or another date.
        if (other.isPresent() && !Widths.isNumber(other.get().type())) {
            return Optional.empty();
        }
        return best(other, of(placeholder, operand.ofResult()).filter(clue -> Widths.isNumber(clue.type())));
    }

    private Optional<Clue> ofPassed(Node placeholder, Meeting.Passed passed) throws SQLException {
        Expression call = passed.call();
        if (call.name().equals("INTERVAL")) {
            // A unit such as HOUR_MINUTE takes text.
            boolean compound = call.nodes().get(call.nodes().size() - 1).word().contains("_");
            return Clue.of(compound ? Scalar.STRING : Scalar.INTEGER, Clue.Weight.MET);
        }
        Functions.Usage usage = judge.typing().functions().of(call).orElse(null);
        if (usage == null) {
            int name = Nodes.endOfPath(call.nodes(), 0) - 1;
            List<DatabaseType> stored =
                    judge.catalog().parametersOf(Nodes.get(call.nodes(), name).name());
            return passed.position() < stored.size()
                    ? met(Optional.of(mapping.of(stored.get(passed.position()), at)))
                    : Optional.empty();
        }
        Functions.Sort sort = usage.argument(passed.position());
        Optional<Clue> usual = Optional.ofNullable(sort.usual)
                .flatMap(scalar -> Clue.of(scalar, sort.firm ? Clue.Weight.MET : Clue.Weight.USUAL));
        if (!sort.isShared()) {
            return usual;
        }
        Optional<Clue> result = usage.result().isShared() ? of(placeholder, passed.ofResult()) : Optional.empty();
        return best(best(besides(ExpressionRules.sharedArguments(call, usage)), result), usual);
    }
}
