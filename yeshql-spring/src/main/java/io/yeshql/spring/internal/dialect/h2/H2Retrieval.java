package io.yeshql.spring.internal.dialect.h2;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.HeldValues;
import io.yeshql.spring.internal.value.Retrieval;
import io.yeshql.spring.internal.value.SameTypes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reading from H2. */
public final class H2Retrieval implements Retrieval {
    @Override
    public Getter held(Kind kind, Scalar wanted) {
        return kind == Kind.INTERVAL && wanted == Scalar.DURATION
                ? HeldValues.typed(Duration.class)
                : Retrieval.super.held(kind, wanted);
    }

    @Override
    public TypeCheck typeCheck(List<Column> columns, ResultSet result) {
        return new SameTypes(
                columns,
                code -> code == Types.OTHER || code == Types.ARRAY || code == Types.BINARY || code == Types.FLOAT,
                false);
    }

    @Override
    public @Nullable ShortCut shortCut(ResultSet result) throws SQLException {
        try {
            return H2Columns.of(result);
        } catch (LinkageError otherVersionOrClassLoader) {
            // H2 does not promise those classes. JDBC's metadata gives the same answers.
            return null;
        }
    }
}
