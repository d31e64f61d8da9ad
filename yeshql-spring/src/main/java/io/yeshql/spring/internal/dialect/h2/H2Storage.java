package io.yeshql.spring.internal.dialect.h2;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Setters;
import io.yeshql.spring.internal.value.StandardStorage;
import io.yeshql.spring.internal.value.ValueType;
import java.nio.charset.StandardCharsets;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** H2, where it departs from JDBC 4.2. */
public final class H2Storage extends StandardStorage {
    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        return scalar == Scalar.UUID
                ? Setters.orNull(Types.OTHER, PreparedStatement::setObject)
                : super.scalar(scalar, placement);
    }

    @Override
    public Binding json(Placement placement) {
        return Binding.of(Setters.orNull(
                Types.VARBINARY, (statement, index, text) -> statement.setBytes(index, jsonBytes(text))));
    }

    @Override
    public int mostPlaceholders() {
        return 100_000;
    }

    @Override
    protected Zoning zoning(Placement placement) {
        return new InstantColumn(placement);
    }

    @Override
    protected void setArray(PreparedStatement statement, int index, JDBCType type, @Nullable Object[] elements)
            throws SQLException {
        statement.setObject(index, elements);
    }

    @Override
    protected Object element(ValueType leaf, Object value, boolean zoneless) {
        if (leaf instanceof ValueType.Json) {
            return jsonBytes(value);
        }
        return value instanceof UUID ? value : super.element(leaf, value, zoneless);
    }

    /** H2 takes a string for one JSON string, and bytes for a document; text columns take those bytes too. */
    private static byte[] jsonBytes(Object text) {
        return Setters.wellFormed((String) text).getBytes(StandardCharsets.UTF_8);
    }
}
