package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Node;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The type of an expression from those of its parts, for a database that cannot be asked. It does not guess. */
final class ExpressionRules {

    static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%", "MOD");
    static final List<String> WHOLE_NUMBERS = List.of("&", "|", "^", "~", "<<", ">>", "DIV");

    private final ExpressionTypes parts;
    private final Typing typing;

    ExpressionRules(ExpressionTypes parts, Typing typing) {
        this.parts = parts;
        this.typing = typing;
    }

    Optional<Type> of(Expression value) throws SQLException {
        return switch (value.form()) {
            case LITERAL -> ofLiteral(value);
            case OPERATOR -> ofOperator(value);
            case CALL -> ofCall(value);
            case CAST -> typing.castTo(value.name()).map(Type.Builtin::new);
            case CASE -> ofAlternatives(value.branches());
            case QUERY ->
                ofAlternatives(value.query().stream()
                        .flatMap(branch -> branch.outputs().stream().limit(1))
                        .toList());
            case PLACEHOLDER, COLUMN, ROW, ARRAY, UNKNOWN -> Optional.empty();
        };
    }

    /** Of a word that names no column. */
    static Optional<Type> ofWord(Expression word) {
        return switch (word.nodes().size() == 1 ? word.nodes().get(0).word() : "") {
            case "CURRENT_TIMESTAMP" -> scalar(Scalar.LOCAL_DATE_TIME);
            case "CURRENT_DATE" -> scalar(Scalar.LOCAL_DATE);
            case "CURRENT_TIME" -> scalar(Scalar.LOCAL_TIME);
            default -> Optional.empty();
        };
    }

    private static Optional<Type> ofLiteral(Expression literal) {
        Node last = literal.nodes().get(literal.nodes().size() - 1);
        if (last.form() == Node.Form.NUMBER) {
            boolean whole = last.text().chars().allMatch(Character::isDigit)
                    && new BigInteger(last.text()).bitLength() < Long.SIZE;
            return scalar(whole ? Scalar.LONG : Scalar.DOUBLE);
        }
        return switch (literal.name()) {
            case "", "N" -> scalar(Scalar.STRING);
            case "TRUE", "FALSE" -> scalar(Scalar.BOOLEAN);
            case "X" -> scalar(Scalar.BYTES);
            default -> Optional.empty();
        };
    }

    /** Whether it is true or false, though a database may call that a number. */
    static boolean isPredicate(Expression value) {
        return value.is(Expression.Form.CALL, "EXISTS") || value.isCondition();
    }

    private Optional<Type> ofOperator(Expression value) throws SQLException {
        String operator = value.name();
        if (isPredicate(value)) {
            return scalar(Scalar.BOOLEAN);
        }
        if (operator.equals("||") || operator.equals("->")) {
            return scalar(Scalar.STRING);
        }
        if (WHOLE_NUMBERS.contains(operator)) {
            return scalar(Scalar.LONG);
        }
        if (operator.equals("COLLATE")) {
            return parts.of(value.operands().get(0));
        }
        return ARITHMETIC.contains(operator) ? ofNumbers(value.operands()) : Optional.empty();
    }

    private Optional<Type> ofCall(Expression call) throws SQLException {
        Functions.Usage usage = typing.functions().of(call).orElse(null);
        if (usage == null) {
            return Optional.empty();
        }
        if (!usage.result().isShared()) {
            return Optional.ofNullable(usage.result().usual).map(Type.Builtin::new);
        }
        List<Expression> shared = sharedArguments(call, usage);
        return usage.result() == Functions.Sort.NUMBER ? ofNumbers(shared) : ofAlternatives(shared);
    }

    /** Those that have the type of the result. */
    static List<Expression> sharedArguments(Expression call, Functions.Usage usage) {
        List<Expression> operands = call.operands();
        return IntStream.range(0, operands.size())
                .filter(i -> usage.argument(i).isShared()
                        && !operands.get(i).is(Expression.Form.UNKNOWN, "FILTER", "OVER", "WITHIN"))
                .mapToObj(operands::get)
                .toList();
    }

    /** A truth value counts as 1 or 0. */
    private Optional<Type> ofNumbers(List<Expression> operands) throws SQLException {
        List<Type> types = new ArrayList<>();
        for (Expression operand : operands) {
            if (!parts.isNeutral(operand)) {
                Type type = parts.of(operand).orElse(null);
                type = new Type.Builtin(Scalar.BOOLEAN).equals(type) ? new Type.Builtin(Scalar.LONG) : type;
                if (type == null || !Widths.isNumber(type)) {
                    return Optional.empty();
                }
                types.add(type);
            }
        }
        return Widths.widest(types);
    }

    /** Of a value that is one of these. A literal takes the type of the others where it is a value of it. */
    Optional<Type> ofAlternatives(List<Expression> values) throws SQLException {
        List<Type> firm = new ArrayList<>();
        List<Expression> literals = new ArrayList<>();
        for (Expression value : values) {
            if (parts.isNeutral(value)) {
                continue;
            }
            Optional<Type> type = value.is(Expression.Form.LITERAL) ? Optional.empty() : parts.of(value);
            if (type.isPresent()) {
                firm.add(type.get());
            } else if (value.is(Expression.Form.LITERAL)) {
                literals.add(value);
            } else {
                return Optional.empty();
            }
        }
        Type others = Widths.widest(firm).orElse(null);
        for (Expression literal : literals) {
            Optional<Type> type = ofLiteral(literal);
            if (type.isEmpty()) {
                return type;
            }
            if (others == null || !isValueOf(literal, type.get(), others)) {
                firm.add(type.get());
            }
        }
        return Widths.widest(firm);
    }

    private static boolean isValueOf(Expression literal, Type own, Type type) {
        String text = literal.toString();
        Scalar scalar = type instanceof Type.Builtin builtin ? builtin.scalar() : null;
        if (scalar == Scalar.BOOLEAN) {
            return text.equals("0") || text.equals("1");
        }
        if (scalar == Scalar.LOCAL_DATE || scalar == Scalar.LOCAL_DATE_TIME) {
            return isMoment(text.substring(1, Math.max(1, text.length() - 1)), scalar == Scalar.LOCAL_DATE_TIME);
        }
        return scalar == Scalar.BIG_DECIMAL && Widths.isNumber(own);
    }

    private static boolean isMoment(String text, boolean withTime) {
        try {
            (withTime && text.contains(":") ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE)
                    .parse(text.replace(' ', 'T'));
            return true;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private static Optional<Type> scalar(Scalar scalar) {
        return Optional.of(new Type.Builtin(scalar));
    }
}
