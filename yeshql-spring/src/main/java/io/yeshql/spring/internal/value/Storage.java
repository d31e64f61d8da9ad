package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.text.Dialect;

/** How one database is sent each form of value. What ends up in a column is fixed: docs/types.md lists it. */
sealed interface Storage permits PostgresStorage, MariaDbStorage, SqliteStorage, StandardStorage {

    String NO_ARRAYS = "this database has no arrays; use the list in IN (...), or declare it as Json";

    static Storage of(Dialect dialect) {
        return switch (dialect) {
            case POSTGRESQL -> new PostgresStorage();
            case MARIADB, MYSQL -> new MariaDbStorage();
            case SQLITE -> new SqliteStorage();
            case H2, STANDARD -> new StandardStorage(dialect == Dialect.H2);
        };
    }

    Binder scalar(Scalar scalar, Placement placement);

    /** Takes the stored text of an enum's constant. */
    default Binder constant(Placement placement) {
        return scalar(Scalar.STRING, placement);
    }

    /** Takes JSON text. */
    default Binder json(Placement placement) {
        return scalar(Scalar.STRING, placement);
    }

    /** Takes what {@link ArrayElements} makes of an array whose single values have this type. */
    default Binder array(ValueType leaf, Placement placement) {
        return (statement, index, value) -> {
            throw new ValueException(NO_ARRAYS);
        };
    }
}
