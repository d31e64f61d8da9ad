package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.text.Dialect;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.postgresql.jdbc.PgResultSet;
import org.springframework.util.ClassUtils;

/** The columns that readers were chosen for, and the proof, on every call, that a result still has them. */
public final class ResultLayout {

    static final boolean PGJDBC =
            ClassUtils.isPresent("org.postgresql.jdbc.PgResultSet", ResultLayout.class.getClassLoader());

    private final Dialect dialect;
    private final List<Column> columns;
    private final String[] labels;
    private final DatabaseType[] types;

    /** PostgreSQL's numbers for the types, from the last result that was found to fit. */
    private volatile int @Nullable [] oids;

    private final @Nullable H2Columns h2;

    private ResultLayout(List<Column> columns, Dialect dialect, @Nullable H2Columns h2) {
        this.h2 = h2;
        this.dialect = dialect;
        this.columns = columns;
        labels = columns.stream().map(Column::label).toArray(String[]::new);
        types = columns.stream().map(Column::type).toArray(DatabaseType[]::new);
    }

    public static ResultLayout of(ResultSet result, Dialect dialect) throws SQLException {
        ResultLayout layout = new ResultLayout(
                Column.of(result.getMetaData()), dialect, dialect == Dialect.H2 ? h2ColumnsOf(result) : null);
        if (dialect == Dialect.POSTGRESQL && PGJDBC) {
            // While this connection still has the names, since the next call may come on another.
            Pgjdbc.hasTypes(layout, result, result.getMetaData());
        }
        return layout;
    }

    private static @Nullable H2Columns h2ColumnsOf(ResultSet result) throws SQLException {
        try {
            return H2Columns.of(result);
        } catch (LinkageError otherVersionOrClassLoader) {
            // H2 does not promise those classes. JDBC's metadata gives the same answers.
            return null;
        }
    }

    public List<Column> columns() {
        return columns;
    }

    /** Whether readers chosen for these columns read that result rightly. */
    public boolean matches(ResultSet result) throws SQLException {
        if (h2 != null && h2.areThoseOf(result)) {
            return true;
        }
        ResultSetMetaData metaData = result.getMetaData();
        if (metaData.getColumnCount() != labels.length) {
            return false;
        }
        for (int i = 0; i < labels.length; i++) {
            if (!labels[i].equals(Objects.requireNonNullElse(metaData.getColumnLabel(i + 1), ""))) {
                return false;
            }
        }
        return switch (dialect) {
            // Its readers look at the type of each value.
            case SQLITE -> true;
            case POSTGRESQL -> PGJDBC ? Pgjdbc.hasTypes(this, result, metaData) : hasTypes(metaData);
            default -> hasTypes(metaData);
        };
    }

    private boolean hasTypes(ResultSetMetaData metaData) throws SQLException {
        for (int i = 0; i < types.length; i++) {
            DatabaseType type = types[i];
            int code = type.jdbcType();
            if (code != metaData.getColumnType(i + 1)
                    || (nameMatters(code)
                            && !type.name().equals(Objects.requireNonNullElse(metaData.getColumnTypeName(i + 1), "")))
                    || ((code == Types.BIT || code == Types.BOOLEAN)
                            && dialect != Dialect.H2
                            && type.precision() != metaData.getPrecision(i + 1))) {
                return false;
            }
        }
        return true;
    }

    /** Whether types that are read differently share this code. */
    private boolean nameMatters(int code) {
        return dialect != Dialect.H2
                || code == Types.OTHER
                || code == Types.ARRAY
                || code == Types.BINARY
                || code == Types.FLOAT;
    }

    /** pgjdbc queries the catalog for a type's name or code, whereas its number comes with the result. */
    private static final class Pgjdbc {
        static boolean hasTypes(ResultLayout layout, ResultSet result, ResultSetMetaData metaData) throws SQLException {
            if (!result.isWrapperFor(PgResultSet.class)) {
                return layout.hasTypes(metaData);
            }
            PgResultSet driver = result.unwrap(PgResultSet.class);
            int[] known = layout.oids;
            boolean same = known != null;
            for (int i = 0; known != null && same && i < known.length; i++) {
                same = known[i] == driver.getColumnOID(i + 1);
            }
            if (!same && layout.hasTypes(metaData)) {
                int[] seen = new int[layout.types.length];
                Arrays.setAll(seen, i -> driver.getColumnOID(i + 1));
                layout.oids = seen;
                return true;
            }
            return same;
        }
    }
}
