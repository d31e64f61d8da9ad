package io.yeshql.build.internal.release;

import io.yeshql.build.internal.infer.DeclaredArguments;
import io.yeshql.build.internal.infer.Form;
import io.yeshql.build.internal.infer.FormArgument;
import io.yeshql.build.internal.infer.Judge;
import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.build.internal.release.Hazard.Weight;
import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Holds the arguments of one form of a query against the columns that they meet. */
record SentValues(Query query, Form form, Judge judge, Constraints constraints) {

    void check(Consumer<Hazard> hazards) throws SQLException {
        Diagnostics refused = new Diagnostics();
        new DeclaredArguments(judge, refused).check(form);
        for (Diagnostic error : refused.errors()) {
            hazards.accept(new Hazard(
                    "argument " + error.at(), Weight.CERTAIN, error.at(), "cannot be called: " + error.message()));
        }
        for (FormArgument argument : form.arguments()) {
            Optional<TableColumn> column = storedIn(argument);
            Optional<Counterpart> met = judge.describer().met(argument.slot());
            Type type = argument.declared().map(ReadValues::leaf).orElse(null);
            if (met.isPresent() && type instanceof Type.Enumeration constants) {
                checkLabels(argument, constants, met.get().type(), column, hazards);
            }
            if (column.isEmpty()) {
                continue;
            }
            if (met.isPresent() && type instanceof Type.Builtin builtin && !isCast(argument)) {
                checkStored(argument, builtin.scalar(), met.get().type(), column.get(), hazards);
            }
            if (mayBeNull(argument) && forbidsNull(column.get())) {
                hazards.accept(hazard(
                        argument,
                        "null",
                        Weight.LIKELY,
                        "which may be null, in " + column.get().spelling() + ", which is NOT NULL",
                        -1));
            }
        }
    }

    /** The columns that are given a value which is never null. */
    Set<String> storedNonNull() throws SQLException {
        Set<String> columns = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        // An upsert may return a row that was there before.
        if (form.outline().main().clause(Clause.Type.ON_CONFLICT).isEmpty()
                && form.outline().main().clause(Clause.Type.ON_DUPLICATE_KEY).isEmpty()) {
            for (FormArgument argument : form.arguments()) {
                if (!mayBeNull(argument)) {
                    storedIn(argument).ifPresent(column -> columns.add(column.spelling()));
                }
            }
        }
        return columns;
    }

    private Optional<TableColumn> storedIn(FormArgument argument) throws SQLException {
        Optional<Meeting.Stored> stored = argument.storedIn();
        return stored.isEmpty()
                ? Optional.empty()
                : judge.origins().of(stored.get()).base();
    }

    private static boolean isCast(FormArgument argument) {
        return argument.slot().meetings().stream().anyMatch(Meeting.Cast.class::isInstance);
    }

    private boolean forbidsNull(TableColumn column) throws SQLException {
        return constraints.of(column).filter(rule -> !rule.nullable()).isPresent()
                && !constraints.isSetByTrigger(column);
    }

    private void checkLabels(
            FormArgument argument,
            Type.Enumeration constants,
            DatabaseType met,
            Optional<TableColumn> column,
            Consumer<Hazard> hazards)
            throws SQLException {
        // Where a comparison takes any text, an unknown label only matches nothing.
        if (column.isEmpty() && judge.dialect().types().comparesLoosely()) {
            return;
        }
        List<String> labels = constraints.labels(met, column);
        for (Type.Constant constant : constants.constants()) {
            if (!labels.isEmpty() && !labels.contains(constant.text())) {
                hazards.accept(new Hazard(
                        "label " + argument.placeholder().at() + constant.name(),
                        Weight.LIKELY,
                        argument.placeholder().at(),
                        "can send " + constants.name() + "." + constant.name() + " as '" + constant.text()
                                + "', which "
                                + column.map(TableColumn::spelling).orElse(met.name())
                                + " does not take"));
            }
        }
    }

    private void checkStored(
            FormArgument argument, Scalar scalar, DatabaseType type, TableColumn column, Consumer<Hazard> hazards) {
        Family family = Family.of(judge.dialect(), type).orElse(null);
        String place = "a " + scalar.spelling() + ", in " + column.spelling();
        if (family != null && !family.holds(Family.of(scalar))) {
            hazards.accept(hazard(argument, family.name(), Weight.LIKELY, place + ", which is " + type.name(), -1));
        }
        long room = room(type, scalar);
        if (room > 0) {
            String unit = scalar == Scalar.STRING ? " characters" : " digits";
            hazards.accept(
                    hazard(argument, "room", Weight.RELATIVE, place + ", which has shrunk to " + room + unit, room));
        }
    }

    /** The characters, or the digits before the point, that a column takes of such a value; 0 if that is not known. */
    private long room(DatabaseType type, Scalar scalar) {
        Kind kind = Kind.of(judge.dialect(), type);
        if (scalar == Scalar.STRING) {
            return kind == Kind.TEXT || kind == Kind.PADDED_TEXT ? type.precision() : 0;
        }
        long held = kind == Kind.DECIMAL
                ? (type.precision() > 0 ? type.precision() - type.scale() : Integer.MAX_VALUE)
                : Conversions.natural(judge.dialect(), type)
                        .filter(any -> kind.isNumber())
                        .map(SentValues::digits)
                        .orElse(0);
        return Math.min(held, digits(scalar));
    }

    private static int digits(Scalar scalar) {
        return switch (scalar) {
            case SHORT -> 5;
            case INTEGER -> 10;
            case LONG -> 19;
            case BIG_INTEGER, BIG_DECIMAL, FLOAT, DOUBLE -> Integer.MAX_VALUE;
            default -> 0;
        };
    }

    private static Hazard hazard(FormArgument argument, String sort, Weight weight, String rest, long room) {
        SqlPart.Placeholder placeholder = argument.placeholder();
        return new Hazard(
                "stored " + placeholder.at() + sort,
                weight,
                placeholder.at(),
                "stores '" + placeholder.spelling() + "', " + rest,
                room);
    }

    private boolean mayBeNull(FormArgument argument) {
        SqlPart.Placeholder placeholder = argument.placeholder();
        return FormArgument.statedType(query, placeholder)
                        .filter(Type::nullable)
                        .isPresent()
                && !isTested(((Body.Statement) query.body()).parts(), placeholder);
    }

    /** Whether it stands in an optional part that is left out when it is null. */
    private static boolean isTested(List<SqlPart> parts, SqlPart.Placeholder placeholder) {
        return parts.stream()
                .anyMatch(part -> part instanceof SqlPart.Conditional optional
                        && ((!optional.otherwise() && optional.test().spelling().equals(placeholder.spelling()))
                                ? holds(optional.parts(), placeholder)
                                : isTested(optional.parts(), placeholder)));
    }

    private static boolean holds(List<SqlPart> parts, SqlPart.Placeholder placeholder) {
        return parts.stream()
                .anyMatch(part -> part instanceof SqlPart.Conditional optional
                        ? holds(optional.parts(), placeholder)
                        : part.equals(placeholder));
    }
}
