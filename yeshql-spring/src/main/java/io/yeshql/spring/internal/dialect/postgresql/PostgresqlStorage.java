package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.describe.NullBinding;
import io.yeshql.internal.dialect.postgresql.RangeTypes;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import io.yeshql.spring.internal.value.ArrayElements;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Fields;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Preparing;
import io.yeshql.spring.internal.value.Setters;
import io.yeshql.spring.internal.value.Storage;
import io.yeshql.spring.internal.value.Surroundings;
import io.yeshql.spring.internal.value.ValueType;
import io.yeshql.spring.internal.value.WholeList;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PGobject;

/**
 * PostgreSQL. A value is sent either with a type, or untyped like a quoted literal, when it takes the type of the column
 * it meets. Only untyped text fits enum, json and jsonb columns, and puts an instant into timestamp as well as
 * timestamptz without the session's zone. But an untyped "? IS NULL" is an error, so there a type is always given;
 * {@link TextTyping} finds the other such places.
 */
public final class PostgresqlStorage implements Storage {

    private final Set<Integer> typedTexts;
    private final @Nullable Preparing preparing;

    public PostgresqlStorage() {
        this(Set.of(), null);
    }

    private PostgresqlStorage(Set<Integer> typedTexts, @Nullable Preparing preparing) {
        this.typedTexts = typedTexts;
        this.preparing = preparing;
    }

    @Override
    public Storage within(Surroundings surroundings, Function<Storage, NullBinding> nulls) {
        Set<Integer> typed = new TextTyping(
                        surroundings, trial -> nulls.apply(new PostgresqlStorage(Set.copyOf(trial), null)))
                .typed();
        boolean instants = surroundings.arguments().stream()
                .anyMatch(each -> ArrayElements.leaf(each.type()) instanceof ValueType.Builtin leaf
                        && leaf.scalar().isInstant());
        return new PostgresqlStorage(
                typed,
                instants || surroundings.setbacks().count() > 0
                        ? new ServerStatements(instants, surroundings.setbacks())
                        : null);
    }

    @Override
    public @Nullable WholeList wholeList(ValueType element) {
        return AnyOfArray.of(element);
    }

    @Override
    public Optional<ValueType> textMap() {
        return Optional.of(new ValueType.Special("Map<String, String>", Map.class, new Hstore()));
    }

    @Override
    public Optional<ValueType.Special> composite(Fields fields) {
        return Optional.of(new ValueType.Special(fields.name(), fields.javaClass(), new CompositeForm(fields)));
    }

    @Override
    public @Nullable Preparing preparing() {
        return preparing;
    }

    @Override
    public boolean mayBeOutdated(SQLException failure) {
        return ServerStatements.mayBeOutdated(failure);
    }

    @Override
    public boolean dictatesType(ValueType type, String sql) {
        return ArrayElements.bare(type) instanceof ValueType.Builtin builtin
                && builtin.scalar() != Scalar.STRING
                && builtin.scalar() != Scalar.CHARACTER
                && !builtin.scalar().isInstant()
                && !RangeTypes.mayTestContainment(sql);
    }

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        if (scalar == Scalar.STRING || scalar == Scalar.CHARACTER) {
            return text(placement);
        }
        Optional<Slot> slot = RangeTypes.mayTestContainment(placement.sql()) ? placement.slot() : Optional.empty();
        Optional<String> element = slot.flatMap(RangeTypes::containment)
                .flatMap(test -> placement.ask(describer -> describer.typeOf(test.other())))
                .map(range -> RangeTypes.elementOf(range.type(), scalar).orElseGet(() -> name(scalar)));
        if (element.isPresent()) {
            return typed(element.get(), PostgresqlText::of);
        }
        return switch (scalar) {
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> adapting(name(scalar), placement, PostgresqlText::of);
            case UUID -> orNull(name(scalar), PreparedStatement::setObject);
            case LOCAL_DATE, LOCAL_TIME, LOCAL_DATE_TIME, OFFSET_TIME, DURATION ->
                typed(name(scalar), PostgresqlText::of);
            default -> Setters.standard(scalar);
        };
    }

    /** The type is named, since with stringtype=unspecified a plain setString gives none. */
    private Binder text(Placement placement) {
        return !placement.isKnown() || typedTexts.contains(placement.index())
                ? typed("varchar", PostgresqlText::of)
                : untyped(PostgresqlText::of);
    }

    @Override
    public Binder constant(Placement placement) {
        return placement.isKnown() ? text(placement) : untyped(PostgresqlText::of);
    }

    @Override
    public Binding json(Placement placement) {
        return Binding.of(adapting("jsonb", placement, PostgresqlText::of));
    }

    @Override
    public Binder array(ValueType leaf, Placement placement) {
        if (!(leaf instanceof ValueType.Builtin builtin)) {
            return placement.isNullTest() ? typed("_text", PostgresqlText::of) : untyped(PostgresqlText::of);
        }
        Scalar scalar = builtin.scalar();
        if (Number.class.isAssignableFrom(scalar.boxed()) && Vectors.isMetBy(placement)) {
            return untyped(Vectors::text);
        }
        if (scalar.isInstant()) {
            return adapting("_" + name(scalar), placement, PostgresqlText::of);
        }
        return (scalar == Scalar.STRING || scalar == Scalar.CHARACTER)
                        && (placement.meetsColumn()
                                || placement
                                        .slot()
                                        .filter(slot ->
                                                slot.comparison().isPresent() || slot.last() instanceof Meeting.Stored)
                                        .isPresent())
                ? untyped(PostgresqlText::of)
                : typed("_" + name(scalar), PostgresqlText::of);
    }

    /** Untyped wherever that works. A null goes the way its values do, so that describing with nulls tells the truth. */
    private static Binder adapting(String type, Placement placement, Function<Object, String> form) {
        if (placement.isNullTest()) {
            return typed(type, form);
        }
        Binder untyped = untyped(form);
        return placement.isKnown() ? untyped : orNull(type, untyped::bind);
    }

    static Binder untyped(Function<Object, String> form) {
        return Setters.orNull(
                Types.OTHER, (statement, index, value) -> statement.setObject(index, form.apply(value), Types.OTHER));
    }

    static Binder typed(String type, Function<Object, String> form) {
        return orNull(
                type, (statement, index, value) -> statement.setObject(index, Driver.value(type, form.apply(value))));
    }

    private static Binder orNull(String type, Setters.Setter setter) {
        return (statement, index, value) -> {
            if (value == null) {
                statement.setNull(index, Types.OTHER, type);
            } else {
                setter.set(statement, index, value);
            }
        };
    }

    static String name(Scalar scalar) {
        return switch (scalar) {
            case STRING, CHARACTER -> "text";
            case SHORT -> "int2";
            case INTEGER -> "int4";
            case LONG -> "int8";
            case BIG_INTEGER, BIG_DECIMAL -> "numeric";
            case DOUBLE -> "float8";
            case FLOAT -> "float4";
            case BOOLEAN -> "bool";
            case BYTES -> "bytea";
            case UUID -> "uuid";
            case LOCAL_DATE -> "date";
            case LOCAL_TIME -> "time";
            case OFFSET_TIME -> "timetz";
            case LOCAL_DATE_TIME -> "timestamp";
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> "timestamptz";
            case DURATION -> "interval";
        };
    }

    /** Apart, so that pgjdbc's classes are loaded only when a value is sent to PostgreSQL. */
    private static final class Driver {
        static Object value(String type, String text) throws SQLException {
            PGobject value = new PGobject();
            value.setType(type);
            value.setValue(text);
            return value;
        }
    }

    @Override
    public int mostPlaceholders() {
        return 65_535;
    }

    @Override
    public String longListAdvice() {
        return "split the list, or send it as one array with '= ANY (:list)'";
    }
}
