package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.Accidents;
import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import io.yeshql.internal.text.Diagnostics;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Holds the declared types of parameters against what they meet, as start-up does. */
public record DeclaredArguments(Judge judge, Diagnostics diagnostics) {

    public void check(Form form) throws SQLException {
        for (int i = 0; i < form.arguments().size(); i++) {
            FormArgument argument = form.arguments().get(i);
            Type type = argument.declared().orElse(null);
            DatabaseType expected = form.expected(i).orElse(null);
            if (type == null) {
                continue;
            }
            String subject = "'" + argument.placeholder().spelling() + "' is declared as " + type.spelling() + ", but ";
            Optional<String> reason = expected != null
                            && type instanceof Type.Builtin builtin
                            && !Conversions.canWrite(judge.dialect(), builtin.scalar(), expected)
                    ? Optional.of("the database expects " + expected.name() + " here")
                    : accident(type, argument.slot());
            reason.ifPresent(text -> diagnostics.error(argument.placeholder().at(), subject + text));
        }
    }

    private Optional<String> accident(Type type, Slot slot) throws SQLException {
        Dialect dialect = judge.dialect();
        if (type instanceof Type.ListOf) {
            if (!dialect.types().hasArrays()) {
                return Accidents.ofListWithoutArrays(slot, met(slot));
            }
            // The cast of a list says what its author wants of it.
            return slot.nearest() instanceof Meeting.Cast
                    ? Optional.empty()
                    : met(slot).flatMap(met -> Accidents.ofList(dialect, met));
        }
        if (type instanceof Type.Enumeration constants) {
            List<String> texts =
                    constants.constants().stream().map(Type.Constant::text).toList();
            return met(slot).flatMap(met -> Accidents.ofEnum(dialect, constants.name(), texts, met));
        }
        return type instanceof Type.Builtin builtin && Accidents.mayBefall(dialect, slot)
                ? met(slot).flatMap(met -> Accidents.ofScalar(dialect, builtin.scalar(), slot, met))
                : Optional.empty();
    }

    private Optional<DatabaseType> met(Slot slot) throws SQLException {
        return judge.describer().met(slot).map(Counterpart::type);
    }
}
