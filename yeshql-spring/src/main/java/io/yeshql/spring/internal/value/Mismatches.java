package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Accidents;
import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import java.util.Optional;

/** Finds the pairs of types that cannot convert, whatever the value. */
record Mismatches(Dialect dialect, JsonMapping json) {

    Optional<String> reading(ValueType type, Column column) {
        if (lacksJackson(type)) {
            return Optional.of(cannotRead(column, type) + ": " + JsonMapping.MISSING);
        }
        if (canRead(type, column.type())) {
            return Optional.empty();
        }
        boolean zoned = Kind.of(dialect, column.type()) == Kind.TIMESTAMP_WITH_ZONE;
        return Optional.of(cannotRead(column, type) + (zoned ? "; it holds an Instant or an OffsetDateTime" : ""));
    }

    Optional<String> binding(ValueType type, DatabaseType parameter) {
        if (lacksJackson(type)) {
            return Optional.of(JsonMapping.MISSING);
        }
        if (canWrite(type, parameter)) {
            return Optional.empty();
        }
        if (type instanceof ValueType.ArrayOf && !hasArrays()) {
            return Optional.of(Accidents.NO_ARRAYS);
        }
        return Optional.of("the database expects " + parameter.name() + " there, not " + type.name()
                + "; change the parameter's type, or cast it in the SQL");
    }

    /** Why the type would meet what it does by accident, if it would. The database is asked only where that can be. */
    Optional<String> accident(ValueType declared, Placement placement) {
        ValueType type = ArrayElements.bare(declared);
        if (type instanceof ValueType.Builtin && !dialect.types().comparesLoosely()) {
            return Optional.empty();
        }
        Slot slot = placement.slot().orElse(null);
        if (type instanceof ValueType.ArrayOf && !hasArrays()) {
            return slot == null
                    ? Optional.of(Accidents.NO_ARRAYS)
                    : Accidents.ofListWithoutArrays(slot, placement.met().map(Counterpart::type));
        }
        // The cast of a list says what its author wants of it.
        if (type instanceof ValueType.ArrayOf && !(placement.nearest() instanceof Meeting.Cast)) {
            return placement.met().flatMap(met -> Accidents.ofList(dialect, met.type()));
        }
        if (type instanceof ValueType.Enumerated constants) {
            return placement
                    .met()
                    .flatMap(met -> Accidents.ofEnum(
                            dialect, type.name(), constants.stored().values(), met.type()));
        }
        return slot != null && type instanceof ValueType.Builtin builtin && Accidents.mayBefall(dialect, slot)
                ? placement.met().flatMap(met -> Accidents.ofScalar(dialect, builtin.scalar(), slot, met.type()))
                : Optional.empty();
    }

    static String cannotRead(Column column, ValueType type) {
        return "column '" + column.label() + "' (" + column.type().name() + ") cannot be read as " + type.name();
    }

    private boolean canRead(ValueType type, DatabaseType column) {
        Kind kind = Kind.of(dialect, column);
        if (type instanceof ValueType.Builtin builtin) {
            return Conversions.canRead(dialect, column, builtin.scalar());
        }
        if (type instanceof ValueType.Wrapped wrapped) {
            return canRead(wrapped.inner(), column);
        }
        if (type instanceof ValueType.Special special) {
            return special.form().fits(column);
        }
        if (type instanceof ValueType.ArrayOf array) {
            return (isArray(kind) || column.isSet())
                    && elementOf(dialect, array, column)
                            .map(element -> canRead(array.element(), element))
                            .orElse(true);
        }
        return type instanceof ValueType.Custom || !(kind == Kind.ARRAY || kind.isTemporal());
    }

    private boolean canWrite(ValueType type, DatabaseType parameter) {
        Kind kind = Kind.of(dialect, parameter);
        if (type instanceof ValueType.Builtin builtin) {
            return Conversions.canWrite(dialect, builtin.scalar(), parameter);
        }
        if (type instanceof ValueType.Wrapped wrapped) {
            return canWrite(wrapped.inner(), parameter);
        }
        if (type instanceof ValueType.Special) {
            return true;
        }
        if (type instanceof ValueType.ArrayOf array) {
            // A driver may describe the list in "= ANY(?)" by the type of its elements.
            return hasArrays()
                    && (kind == Kind.ARRAY || kind.isOpen() || !dialect.types().arraysHideDimensions())
                    && elementOf(dialect, array, parameter)
                            .map(element -> canWrite(array.element(), element))
                            .orElse(true);
        }
        return type instanceof ValueType.Custom || !kind.isTemporal();
    }

    /** Where an array's type hides its dimensions, an inner array has that same type. */
    static Optional<DatabaseType> elementOf(Dialect dialect, ValueType.ArrayOf array, DatabaseType type) {
        return dialect.types().arraysHideDimensions()
                        && ArrayElements.bare(array.element()) instanceof ValueType.ArrayOf
                ? Optional.of(type)
                : Conversions.element(dialect, type);
    }

    private boolean isArray(Kind kind) {
        return hasArrays() && (kind == Kind.ARRAY || kind == Kind.OTHER);
    }

    private boolean hasArrays() {
        return dialect.types().hasArrays();
    }

    private boolean lacksJackson(ValueType type) {
        return ArrayElements.leaf(type) instanceof ValueType.Json && !json.available();
    }
}
