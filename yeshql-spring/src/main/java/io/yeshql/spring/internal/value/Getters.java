package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import java.lang.invoke.MethodHandle;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Chooses how a column becomes a Java type: fetch what it holds, then convert that if nothing is lost. */
record Getters(Dialect dialect, JsonMapping json, Retrieval retrieval) {

    private static final DatabaseType UNKNOWN = new DatabaseType(Types.OTHER, "", 0, 0);

    Getter of(ValueType type, DatabaseType column) {
        Kind kind = Kind.of(dialect, column);
        if (type instanceof ValueType.Builtin builtin) {
            Getter special = retrieval.heldIn(column, builtin.scalar());
            return special == null
                    ? scalar(builtin.scalar(), kind)
                    : special.then(retrieval.coercion(builtin.scalar()));
        }
        if (type instanceof ValueType.Wrapped wrapped) {
            MethodHandle wrap = wrapped.wrap();
            return of(wrapped.inner(), column).then(value -> Handles.apply(wrap, value));
        }
        if (type instanceof ValueType.Enumerated enumerated) {
            return constant(enumerated, kind);
        }
        if (type instanceof ValueType.Json content) {
            return scalar(Scalar.STRING, kind).then(text -> json.read((String) text, content.content()));
        }
        if (type instanceof ValueType.ArrayOf array) {
            Getter list = retrieval.listIn(column);
            return list != null ? list(array, list) : array(array, column);
        }
        if (type instanceof ValueType.Special special) {
            return special.form().getter(column, new TextValues(retrieval, json));
        }
        return ((ValueType.Custom) type).codec()::read;
    }

    private Getter scalar(Scalar scalar, Kind kind) {
        Getter held = retrieval.held(kind, scalar);
        return HeldValues.isAlready(kind, scalar) ? held : held.then(retrieval.coercion(scalar));
    }

    private Getter constant(ValueType.Enumerated type, Kind kind) {
        boolean padded = kind == Kind.PADDED_TEXT;
        Map<String, Object> constants = new HashMap<>();
        type.stored().forEach((constant, text) -> constants.put(padded ? Coercions.unpadded(text) : text, constant));
        return scalar(Scalar.STRING, kind).then(text -> {
            Object constant = constants.get(padded ? Coercions.unpadded((String) text) : text);
            if (constant == null) {
                throw new ValueException("its text is none of " + new TreeSet<>(constants.keySet()));
            }
            return constant;
        });
    }

    private Getter list(ValueType.ArrayOf type, Getter list) {
        TextValues texts = new TextValues(retrieval, json);
        return list.then(held -> {
            List<@Nullable Object> values = new ArrayList<>();
            ((List<?>) held).forEach(value -> values.add(texts.read(type.element(), (String) value)));
            return TextValues.container(type.javaClass(), values);
        });
    }

    /** Through the array's own result set, so that an element is read exactly as a column is. */
    private Getter array(ValueType.ArrayOf type, DatabaseType column) {
        Getter element =
                of(type.element(), Mismatches.elementOf(dialect, type, column).orElse(UNKNOWN));
        boolean nullable = type.nullableElements()
                && !(type.javaClass().isArray()
                        && type.javaClass().componentType().isPrimitive());
        return (row, index) -> {
            java.sql.Array array = row.getArray(index);
            if (array == null) {
                return null;
            }
            List<@Nullable Object> values = new ArrayList<>();
            try (ResultSet elements = array.getResultSet()) {
                while (elements.next()) {
                    if (values.isEmpty()) {
                        checkDimensions(type.element(), elements);
                    }
                    Object value = element.get(elements, 2);
                    if (value == null && !nullable) {
                        throw new ValueException("an element is NULL, and elements are not declared nullable with '?'");
                    }
                    values.add(value);
                }
            } finally {
                array.free();
            }
            return TextValues.container(type.javaClass(), values);
        };
    }

    private void checkDimensions(ValueType element, ResultSet elements) throws SQLException {
        ValueType bare = ArrayElements.bare(element);
        if (dialect.types().arraysHideDimensions()
                && !(bare instanceof ValueType.Custom)
                && (elements.getMetaData().getColumnType(2) == Types.ARRAY) != bare instanceof ValueType.ArrayOf) {
            throw new ValueException("the array has another number of dimensions");
        }
    }
}
