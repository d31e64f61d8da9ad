package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import io.yeshql.internal.text.Diagnostics;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each undeclared parameter the type that fits wherever it is used. */
final class ParameterInference {

    private final Query query;
    private final Forms forms;
    private final TypeMapping mapping;
    private final Judge judge;
    private final Diagnostics diagnostics;

    private record Use(Form form, FormArgument argument, Optional<DatabaseType> expected) {}

    ParameterInference(Query query, Forms forms, TypeMapping mapping, Judge judge, Diagnostics diagnostics) {
        this.query = query;
        this.forms = forms;
        this.mapping = mapping;
        this.judge = judge;
        this.diagnostics = diagnostics;
    }

    List<Parameter> parameters() throws SQLException {
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter parameter : query.parameters()) {
            parameters.add(
                    parameter.declared()
                            ? parameter
                            : new Parameter(parameter.name(), infer(parameter), false, parameter.at()));
        }
        return parameters;
    }

    private Type infer(Parameter parameter) throws SQLException {
        List<Use> uses = uses(parameter);
        if (uses.isEmpty()) {
            return refuse(parameter, "only an @if tests it", "Boolean");
        }
        if (uses.stream()
                .anyMatch(use -> !use.argument().placeholder().properties().isEmpty())) {
            return refuse(parameter, "the database knows nothing of its class", "<class>");
        }
        boolean nullable = parameter.nullable() || expectsNull(uses);
        boolean list = !query.options().batch()
                && !query.options().bulk()
                && uses.stream().anyMatch(use -> use.argument().isWholeList());
        boolean array = uses.stream().anyMatch(use -> use.argument().isWholeArray());
        String example = (list || array ? "[<type>]" : "<type>") + (nullable ? "?" : "");
        if (list && uses.stream().anyMatch(use -> use.argument().isRowInList())) {
            return refuse(parameter, "each of its elements is a row", "[<row>]");
        }
        Map<Clue.Weight, Set<Type>> found = new EnumMap<>(Clue.Weight.class);
        for (Use use : uses) {
            Clue clue = clueOf(use, parameter).orElse(null);
            if (clue == null) {
                continue;
            }
            FormArgument argument = use.argument();
            if (clue.weight() != Clue.Weight.DECLARED && takesTextForJson(use, clue.type())) {
                return refuse(
                        parameter, "the database expects JSON here, and would take a String for text", "Json <class>");
            }
            // A database may describe the array in "= ANY (?)" by the type of its elements.
            boolean element = (list && argument.isWholeList())
                    || (argument.isWholeArray() && !(clue.type() instanceof Type.ListOf));
            // Beside its list, as in "COALESCE(:ids) IS NULL", a single value says nothing.
            if (element || !list || clue.weight() != Clue.Weight.USUAL) {
                found.computeIfAbsent(clue.weight(), weight -> new LinkedHashSet<>())
                        .add(element ? new Type.ListOf(clue.type()) : clue.type());
            }
        }
        Set<Type> types = found.values().stream().findFirst().orElse(Set.of());
        Optional<Type> agreed = Widths.narrowest(types);
        if (agreed.isEmpty()) {
            return refuse(parameter, types.isEmpty() ? silence() : disagreement(types), example);
        }
        return nullable ? new Type.Maybe(agreed.get()) : agreed.get();
    }

    private Optional<Clue> clueOf(Use use, Parameter parameter) throws SQLException {
        Optional<Type> declared =
                mapping.declaresColumns() ? mapping.declared(originOf(use.argument())) : Optional.empty();
        if (declared.isPresent()) {
            return Optional.of(new Clue(declared.get().nonNull(), Clue.Weight.DECLARED));
        }
        if (use.expected().isPresent() && judge.typing().describesParameters()) {
            Type type = mapping.of(use.expected().get(), parameter.at());
            return Optional.of(new Clue(
                    type instanceof Type.ListOf ? mapping.nested(type, originOf(use.argument())) : type,
                    Clue.Weight.DESCRIBED));
        }
        ExpressionTypes types = new ExpressionTypes(judge, mapping, query, use.form(), FormArgument::declared);
        Optional<Clue> clue = new Clues(judge, types, mapping, parameter.at()).of(use.argument());
        // Such a database has been given text for it, and has described the statement only with that.
        return judge.typing().settlesParameters()
                ? clue.filter(found -> found.type().equals(new Type.Builtin(Scalar.STRING))
                        && use.form().description() instanceof Description.Described)
                : clue;
    }

    /** The column that its value is compared with or stored in, as it is. */
    private Origins.Origin originOf(FormArgument argument) throws SQLException {
        for (Meeting meeting : argument.slot().meetings()) {
            if (meeting instanceof Meeting.Compared compared) {
                return judge.origins().of(compared.other());
            } else if (meeting instanceof Meeting.Elements elements) {
                return judge.origins().of(elements.other());
            } else if (meeting instanceof Meeting.Stored stored) {
                return judge.origins().of(stored);
            } else if (meeting instanceof Meeting.Cast
                    || meeting instanceof Meeting.Operand
                    || (meeting instanceof Meeting.Alternative choice
                            && choice.whole().is(Expression.Form.ARRAY))) {
                break;
            }
        }
        return Origins.Origin.UNKNOWN;
    }

    private boolean takesTextForJson(Use use, Type type) throws SQLException {
        if (!type.equals(new Type.Builtin(Scalar.STRING)) || judge.typing().readsTextAsJson(use.argument())) {
            return false;
        }
        Optional<DatabaseType> met =
                use.expected().isPresent() || judge.typing().settlesParameters()
                        ? use.expected()
                        : judge.describer().met(use.argument().slot()).map(Counterpart::type);
        return met.isPresent() && Kind.of(judge.dialect(), met.get()) == Kind.JSON;
    }

    private List<Use> uses(Parameter parameter) throws SQLException {
        List<Use> uses = new ArrayList<>();
        for (Form form : forms.trials()) {
            for (int i = 0; i < form.arguments().size(); i++) {
                FormArgument argument = form.arguments().get(i);
                if (argument.placeholder().parameter().equals(parameter.name())) {
                    uses.add(new Use(form, argument, form.expected(i)));
                }
            }
        }
        return uses;
    }

    /** The SQL provides for NULL, or does nothing with the value but store it where NULL is allowed. */
    private boolean expectsNull(List<Use> uses) throws SQLException {
        if (uses.stream()
                .anyMatch(use -> use.argument().slot().expectsNull()
                        || isNullSafe(use.argument().slot()))) {
            return true;
        }
        for (Use use : uses) {
            Optional<Meeting.Stored> stored = use.argument().storedIn();
            Optional<Counterpart> column =
                    stored.isEmpty() ? Optional.empty() : judge.describer().typeOf(stored.get());
            if (column.isEmpty() || !judge.describer().inFull(column.get()).nullable()) {
                return false;
            }
        }
        return true;
    }

    /** Where the database types its operators itself, {@code <=>} may mean anything. */
    private boolean isNullSafe(Slot slot) {
        String operator = slot.comparison().map(Meeting.Compared::operator).orElse("");
        return List.of("IS", "IS NOT").contains(operator)
                || (operator.equals("<=>") && !judge.typing().settlesParameters());
    }

    private String silence() throws SQLException {
        return forms.trials().get(0).description() instanceof Description.Unverified unverified
                ? unverified.reason().lines().findFirst().orElse("")
                : "the database does not tell it";
    }

    private static String disagreement(Set<Type> types) {
        return "it is used as " + types.stream().map(Type::spelling).collect(Collectors.joining(" and as "));
    }

    private Type refuse(Parameter parameter, String reason, String example) {
        diagnostics.error(
                parameter.at(),
                "cannot infer the type of ':" + parameter.name() + "': " + reason + "\nAdd below the header of query '"
                        + query.name() + "':  -- :" + parameter.name() + " :: " + example);
        return parameter.headerType();
    }
}
