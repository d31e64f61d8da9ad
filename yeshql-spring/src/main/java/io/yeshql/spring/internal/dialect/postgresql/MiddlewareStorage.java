package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Setters;
import io.yeshql.spring.internal.value.Storage;
import io.yeshql.spring.internal.value.TimeText;
import io.yeshql.spring.internal.value.Times;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.sql.SQLException;
import java.sql.Types;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PGobject;

/**
 * PostgreSQL behind a layer that hands each value on with a plain {@code setObject}. No value can be left untyped that
 * way, so each is given the type of what it meets. A value that rows may be routed by is a plain Java object.
 */
public final class MiddlewareStorage implements Storage {
    private final Storage direct = new PostgresqlStorage();

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        Binder binder = switch (scalar) {
            case STRING, CHARACTER -> text(placement);
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> instant(placement);
            case LOCAL_DATE, LOCAL_DATE_TIME ->
                placement.meetsColumn() ? time(value -> (TemporalAccessor) value) : direct.scalar(scalar, placement);
            default -> direct.scalar(scalar, placement);
        };
        return placement.meetsColumn() ? binder : withTypedNull(PostgresqlStorage.name(scalar), binder);
    }

    @Override
    public Binding json(Placement placement) {
        return Binding.of(typed(placement.met().map(met -> met.type().name()).orElse("jsonb")));
    }

    @Override
    public Binder array(ValueType leaf, Placement placement) {
        Optional<String> met = placement.nearest() instanceof Meeting.Elements elements
                ? placement
                        .ask(describer -> describer.typeOf(elements.other()))
                        .map(element -> "_" + catalogName(element.type()))
                : placement.met().map(array -> array.type().name());
        return typed(met.orElse(
                leaf instanceof ValueType.Builtin builtin ? "_" + PostgresqlStorage.name(builtin.scalar()) : "_text"));
    }

    @Override
    public int mostPlaceholders() {
        return direct.mostPlaceholders();
    }

    private static Binder text(Placement placement) {
        DatabaseType met = placement.met().map(Counterpart::type).orElse(null);
        if (met == null || met.name().equals("text") || met.name().equals("varchar")) {
            return Setters.text(PostgresqlText::of);
        }
        return switch (Kind.of(Dialect.POSTGRESQL, met)) {
            case SMALLINT, INTEGER, BIGINT -> parsed(Long::valueOf);
            case UUID -> parsed(UUID::fromString);
            default -> typed(met.name());
        };
    }

    private static Binder parsed(Function<String, Object> parser) {
        return Setters.orNull(Types.OTHER, (statement, index, value) -> {
            try {
                statement.setObject(index, parser.apply(value.toString().strip()));
            } catch (IllegalArgumentException quotesTheText) {
                throw new ValueException("its text is no value of the column that it meets");
            }
        });
    }

    /** The server converts between the two kinds of timestamp through the session's zone, which is the JVM's. */
    private static Binder instant(Placement placement) {
        Optional<Counterpart> met = placement.met();
        if (!ZoneId.systemDefault().normalized().equals(ZoneOffset.UTC)) {
            met.ifPresent(type -> placement.surroundings().orElseThrow().relyOn(type, false));
        }
        return met.filter(each -> Kind.of(Dialect.POSTGRESQL, each.type()) == Kind.TIMESTAMP)
                        .isPresent()
                ? time(Times::inUtc)
                : time(value -> Times.inUtc(value).atOffset(ZoneOffset.UTC));
    }

    private static Binder time(Function<Object, TemporalAccessor> form) {
        return Setters.orNull(Types.OTHER, (statement, index, value) -> {
            TemporalAccessor time = TimeText.inMicroseconds(form.apply(value));
            // For its refusal of a year that PostgreSQL does not hold, which the driver would turn into infinity.
            PostgresqlText.of(time);
            statement.setObject(index, time);
        });
    }

    private static Binder typed(String type) {
        return (statement, index, value) ->
                statement.setObject(index, object(type, value == null ? null : PostgresqlText.of(value)));
    }

    /** As in {@code ? IS NULL}, where nothing else gives it one. */
    private static Binder withTypedNull(String type, Binder binder) {
        Binder typed = typed(type);
        return (statement, index, value) -> (value == null ? typed : binder).bind(statement, index, value);
    }

    private static String catalogName(DatabaseType type) {
        return switch (type.name()) {
            case "smallserial" -> "int2";
            case "serial" -> "int4";
            case "bigserial" -> "int8";
            default -> type.name();
        };
    }

    private static Object object(String type, @Nullable String text) throws SQLException {
        PGobject value = new PGobject();
        value.setType(type);
        value.setValue(text);
        return value;
    }
}
