package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.text.Diagnostics;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each undeclared parameter the type that the database expects wherever it is used. */
final class ParameterInference {

    /** A value of an earlier one fits where a later one is expected. */
    private static final List<Type> WIDENING = Stream.of(Scalar.SHORT, Scalar.INTEGER, Scalar.LONG, Scalar.BIG_DECIMAL)
            .<Type>map(Type.Builtin::new)
            .toList();

    private final Query query;
    private final Forms forms;
    private final TypeMapping mapping;
    private final Dialect dialect;
    private final Typing typing;
    private final Diagnostics diagnostics;

    private record Use(FormArgument argument, Optional<DatabaseType> expected) {}

    ParameterInference(
            Query query, Forms forms, TypeMapping mapping, Dialect dialect, Typing typing, Diagnostics diagnostics) {
        this.query = query;
        this.forms = forms;
        this.mapping = mapping;
        this.dialect = dialect;
        this.typing = typing;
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
                && uses.stream().anyMatch(use -> use.argument().isWholeList());
        boolean array = uses.stream().anyMatch(use -> use.argument().isWholeArray());
        String example = (list || array ? "[<type>]" : "<type>") + (nullable ? "?" : "");
        Set<Type> types = new LinkedHashSet<>();
        for (Use use : uses) {
            DatabaseType expected = use.expected().orElse(null);
            if (expected == null) {
                continue;
            }
            Type type = mapping.of(expected, parameter.at()).orElse(null);
            if (type == null) {
                return refuse(
                        parameter,
                        "the database expects " + expected.name() + ", which has no Java type of its own",
                        example);
            }
            if (Kind.of(dialect, expected) == Kind.JSON && !typing.readsTextAsJson(use.argument())) {
                return refuse(
                        parameter, "the database expects JSON here, and would take a String for text", "Json <class>");
            }
            FormArgument argument = use.argument();
            // A database may describe the array in "= ANY (?)" by the type of its elements.
            boolean element =
                    (list && argument.isWholeList()) || (argument.isWholeArray() && !(type instanceof Type.ListOf));
            types.add(element ? new Type.ListOf(type) : type);
        }
        Optional<Type> agreed = WIDENING.containsAll(types)
                ? WIDENING.stream().filter(types::contains).findFirst()
                : types.stream().findFirst().filter(only -> types.size() == 1);
        if (agreed.isEmpty()) {
            return refuse(parameter, types.isEmpty() ? silence() : disagreement(types), example);
        }
        return nullable ? new Type.Maybe(agreed.get()) : agreed.get();
    }

    private List<Use> uses(Parameter parameter) throws SQLException {
        List<Use> uses = new ArrayList<>();
        for (Form form : forms.trials()) {
            for (int i = 0; i < form.arguments().size(); i++) {
                FormArgument argument = form.arguments().get(i);
                if (argument.placeholder().parameter().equals(parameter.name())) {
                    uses.add(new Use(argument, form.expected(i)));
                }
            }
        }
        return uses;
    }

    /** The SQL provides for NULL, or does nothing with the value but store it where NULL is allowed. */
    private boolean expectsNull(List<Use> uses) throws SQLException {
        if (uses.stream().anyMatch(use -> use.argument().slot().expectsNull())) {
            return true;
        }
        for (Optional<Meeting.Stored> target :
                uses.stream().map(use -> use.argument().storedIn()).distinct().toList()) {
            if (target.isEmpty() || !forms.acceptsNull(target.get())) {
                return false;
            }
        }
        return true;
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
