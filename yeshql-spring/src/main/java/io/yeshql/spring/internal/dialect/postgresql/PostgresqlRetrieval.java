package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.postgresql.PostgresqlTypes;
import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.HeldValues;
import io.yeshql.spring.internal.value.Retrieval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.jdbc.PgResultSet;
import org.springframework.util.ClassUtils;

/** Reading through pgjdbc. */
public final class PostgresqlRetrieval implements Retrieval {
    private static final boolean PGJDBC =
            ClassUtils.isPresent("org.postgresql.jdbc.PgResultSet", PostgresqlRetrieval.class.getClassLoader());

    /** pgjdbc gives a zoneless timestamp UTC's offset, and keeps infinity recognisable. */
    @Override
    public Getter held(Kind kind, Scalar wanted) {
        return kind == Kind.TIMESTAMP && wanted.isInstant()
                ? HeldValues.typed(OffsetDateTime.class)
                : Retrieval.super.held(kind, wanted);
    }

    /** The text of bits and of money is not that of their number. */
    @Override
    public @Nullable Getter heldIn(DatabaseType column, Scalar wanted) {
        if (!Number.class.isAssignableFrom(wanted.boxed())) {
            return null;
        }
        Getter text = ResultSet::getString;
        return switch (column.name()) {
            case "bit", "varbit" -> text.then(bits -> new BigDecimal(new BigInteger("0" + bits, 2)));
            case "money" -> new Amounts();
            default -> null;
        };
    }

    @Override
    public @Nullable Getter listIn(DatabaseType column) {
        Getter text = ResultSet::getString;
        return PostgresqlTypes.isVector(column) ? text.then(Vectors::elements) : null;
    }

    @Override
    public Function<Object, @Nullable Object> coercion(Scalar wanted) {
        Function<Object, @Nullable Object> usual = Retrieval.super.coercion(wanted);
        return wanted == Scalar.STRING
                ? value -> value instanceof TemporalAccessor ? PostgresqlText.of(value) : usual.apply(value)
                : usual;
    }

    /** pgjdbc decodes a text anew each time that it is asked, but hands out its bytes as they came. */
    @Override
    public boolean comparesBestAsBytes(Kind kind) {
        return PGJDBC && kind == Kind.TEXT;
    }

    @Override
    public TypeCheck typeCheck(List<Column> columns, ResultSet result) throws SQLException {
        TypeCheck byName = Retrieval.super.typeCheck(columns, result);
        if (!PGJDBC) {
            return byName;
        }
        TypeCheck byNumber = new ByNumber(byName);
        // While this connection still has the names, since the next call may come on another.
        byNumber.holds(result, result.getMetaData());
        return byNumber;
    }

    /** pgjdbc queries the catalog for a type's name or code, whereas its number comes with the result. */
    private static final class ByNumber implements TypeCheck {
        private final TypeCheck byName;

        /** From the last result that was found to fit. */
        private volatile int @Nullable [] oids;

        ByNumber(TypeCheck byName) {
            this.byName = byName;
        }

        @Override
        public boolean holds(ResultSet result, ResultSetMetaData metaData) throws SQLException {
            if (!result.isWrapperFor(PgResultSet.class)) {
                return byName.holds(result, metaData);
            }
            PgResultSet driver = result.unwrap(PgResultSet.class);
            int[] known = oids;
            boolean same = known != null;
            for (int i = 0; known != null && same && i < known.length; i++) {
                same = known[i] == driver.getColumnOID(i + 1);
            }
            if (!same && byName.holds(result, metaData)) {
                int[] seen = new int[metaData.getColumnCount()];
                Arrays.setAll(seen, i -> driver.getColumnOID(i + 1));
                oids = seen;
                return true;
            }
            return same;
        }
    }
}
