package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.infer.FormArgument;
import io.yeshql.build.internal.infer.Functions;
import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.build.internal.infer.Typing;
import io.yeshql.build.internal.infer.UserType;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.NullBinding;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.dialect.postgresql.RangeTypes;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PostgreSQL types parameters itself, given the types that a call sends for the declared ones. */
public final class PostgresqlTyping implements Typing {

    private static final Pattern UNTYPED_PARAMETER = Pattern.compile("\\$(\\d{1,5})");

    /** Text and instants are missing, since a call sends them untyped, to take the type of the column they meet. */
    private static final Map<Scalar, String> SENT_AS = Map.ofEntries(
            Map.entry(Scalar.SHORT, "int2"),
            Map.entry(Scalar.INTEGER, "int4"),
            Map.entry(Scalar.LONG, "int8"),
            Map.entry(Scalar.BIG_INTEGER, "numeric"),
            Map.entry(Scalar.BIG_DECIMAL, "numeric"),
            Map.entry(Scalar.FLOAT, "float4"),
            Map.entry(Scalar.DOUBLE, "float8"),
            Map.entry(Scalar.BOOLEAN, "bool"),
            Map.entry(Scalar.BYTES, "bytea"),
            Map.entry(Scalar.UUID, "uuid"),
            Map.entry(Scalar.LOCAL_DATE, "date"),
            Map.entry(Scalar.LOCAL_TIME, "time"),
            Map.entry(Scalar.OFFSET_TIME, "timetz"),
            Map.entry(Scalar.LOCAL_DATE_TIME, "timestamp"),
            Map.entry(Scalar.DURATION, "interval"));

    private static final String NO_MATCHING_INDEX = "42P10";
    private static final String DIMENSIONS = """
            SELECT max(a.attndims) FROM pg_attribute a
            JOIN pg_class c ON c.oid = a.attrelid
            JOIN pg_namespace n ON n.oid = c.relnamespace
            WHERE lower(c.relname) = lower(?) AND lower(a.attname) = lower(?)
              AND (lower(n.nspname) = lower(?) OR (? AND pg_table_is_visible(c.oid)))""";
    private static final Functions FUNCTIONS = Functions.COMMON.and("""
            FORMAT JSON_BUILD_OBJECT JSONB_BUILD_OBJECT JSON_BUILD_ARRAY JSONB_BUILD_ARRAY (any) text
            """);

    private final Connection connection;
    private final UserTypes userTypes;

    public PostgresqlTyping(Connection connection) {
        this.connection = connection;
        this.userTypes = new UserTypes(connection);
    }

    @Override
    public boolean settlesParameters() {
        return true;
    }

    /** A call sends it untyped, as a quoted literal is. */
    @Override
    public boolean readsTextAsJson(FormArgument argument) {
        return true;
    }

    @Override
    public Functions functions() {
        return FUNCTIONS;
    }

    @Override
    public int dimensions(TableColumn column) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(DIMENSIONS)) {
            statement.setString(1, column.table());
            statement.setString(2, column.column());
            statement.setString(3, column.schema());
            statement.setBoolean(4, column.schema().isEmpty());
            try (ResultSet row = statement.executeQuery()) {
                return row.next() ? row.getInt(1) : 1;
            }
        }
    }

    @Override
    public String views() {
        return "SELECT schemaname, viewname, definition FROM pg_views"
                + " WHERE schemaname NOT IN ('pg_catalog', 'information_schema')";
    }

    @Override
    public UserType userType(DatabaseType type) throws SQLException {
        return userTypes.of(type);
    }

    @Override
    public Answer describe(Describer describer, Query query, RenderedSql rendered, List<FormArgument> arguments)
            throws SQLException {
        Answer answer = describe(describer, query, rendered, sentAs(describer, arguments, false));
        if (!(answer.description() instanceof Description.Described)) {
            Answer withText = describe(describer, query, rendered, sentAs(describer, arguments, true));
            answer = withText.description() instanceof Description.Described ? withText : answer;
        }
        return answer.description() instanceof Description.Described described
                ? new Answer(withConflictTarget(rendered, described), answer.standIns())
                : answer;
    }

    /** Only the planner looks for the unique index that ON CONFLICT needs. */
    private Description withConflictTarget(RenderedSql rendered, Description.Described described) {
        Outline outline = Outline.of(rendered.sql(), Dialect.POSTGRESQL.syntax());
        Optional<Clause> conflict = outline.scopes().stream()
                .flatMap(scope -> scope.clause(Clause.Type.ON_CONFLICT).stream())
                .findFirst();
        try {
            if (conflict.isPresent()) {
                new GenericPlans(connection).explain(rendered.sql(), outline, described.parameters());
            }
        } catch (SQLException e) {
            if (NO_MATCHING_INDEX.equals(e.getSQLState())) {
                return new Description.Rejected(
                        "there is no unique or exclusion constraint matching the ON CONFLICT specification",
                        rendered.locate(conflict.orElseThrow().first().start()));
            }
        }
        return described;
    }

    /** The types are by the index of the argument, and empty where the database is to choose. */
    private static Answer describe(Describer describer, Query query, RenderedSql rendered, String[] types)
            throws SQLException {
        NullBinding nulls = statement -> {
            for (int i = 0; i < types.length; i++) {
                if (!types[i].isEmpty()) {
                    statement.setNull(i + 1, Types.OTHER, types[i]);
                }
            }
        };
        Set<Integer> standIns = new HashSet<>();
        while (true) {
            Description description = describer.describe(query, rendered, nulls);
            int untyped = untypedParameter(description);
            if (untyped < 0 || untyped >= types.length || !types[untyped].isEmpty()) {
                return new Answer(description, standIns);
            }
            types[untyped] = "text";
            standIns.add(untyped);
        }
    }

    /** It stops at the first parameter whose type it cannot tell, as in {@code ? IS NULL}, and gives its number. */
    private static int untypedParameter(Description description) {
        if (description instanceof Description.Unverified unverified) {
            Matcher number = UNTYPED_PARAMETER.matcher(unverified.reason());
            return number.find() ? Integer.parseInt(number.group(1)) - 1 : -1;
        }
        return -1;
    }

    private static String[] sentAs(Describer describer, List<FormArgument> arguments, boolean operandsAsText)
            throws SQLException {
        String[] types = new String[arguments.size()];
        for (int i = 0; i < types.length; i++) {
            FormArgument argument = arguments.get(i);
            types[i] = rangeElement(describer, argument)
                    .orElse(Objects.requireNonNullElse(sentAs(argument, operandsAsText), ""));
        }
        return types;
    }

    private static Optional<String> rangeElement(Describer describer, FormArgument argument) throws SQLException {
        Optional<Meeting.Operand> test = RangeTypes.containment(argument.slot());
        if (test.isEmpty() || !(argument.declared().orElse(null) instanceof Type.Builtin builtin)) {
            return Optional.empty();
        }
        return describer
                .typeOf(test.get().other())
                .flatMap(range -> RangeTypes.elementOf(range.type(), builtin.scalar()));
    }

    private static @Nullable String sentAs(FormArgument argument, boolean operandsAsText) {
        Type type = argument.declared().orElse(null);
        Type leaf = type instanceof Type.ListOf list ? list.element().nonNull() : type;
        if (!(leaf instanceof Type.Builtin builtin)) {
            return null;
        }
        boolean text = builtin.scalar() == Scalar.STRING && operandsAsText && isOperand(argument.slot());
        String name = text ? "text" : SENT_AS.get(builtin.scalar());
        return name != null && type instanceof Type.ListOf ? "_" + name : name;
    }

    /** Whether it is neither compared, cast nor stored, but given to a function or an operator. */
    private static boolean isOperand(Slot slot) {
        Meeting nearest = slot.nearest();
        if (nearest instanceof Meeting.Operand operand) {
            return !operand.operator().endsWith(">") && !operand.operator().endsWith("@");
        }
        if (nearest instanceof Meeting.Alternative choice) {
            return !choice.whole().is(Expression.Form.CALL, "COALESCE");
        }
        return nearest instanceof Meeting.Passed || nearest instanceof Meeting.Role;
    }
}
