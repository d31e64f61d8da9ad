package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.dialect.Backend;
import java.lang.invoke.MethodHandle;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the binders and readers of one database. Thread-safe. */
public final class Values {

    private final Binders binders;
    private final Readers readers;
    private final Mismatches mismatches;
    private final Storage storage;
    private final Retrieval retrieval;

    public Values(Dialect dialect, JsonMapping json) {
        Backend backend = Backend.of(dialect);
        storage = backend.storage();
        retrieval = backend.retrieval();
        binders = new Binders(storage, json, new TextValues(retrieval, json));
        readers = new Readers(dialect, new Getters(dialect, json, retrieval));
        mismatches = new Mismatches(dialect, json);
    }

    /** For a placeholder whose surroundings are not known. */
    public Binder binder(ValueType type) {
        return binders.of(type, Placement.UNKNOWN).binder();
    }

    /** How each {@code ?} of a text is sent, and how the text is prepared if that is special. */
    public record Chosen(List<Binding> bindings, @Nullable Preparing preparing) {}

    public Chosen choose(Surroundings surroundings) {
        Storage settled = storage.within(surroundings, trial -> {
            List<Binding> tried = bindings(trial, surroundings);
            return statement -> {
                for (int i = 0; i < tried.size(); i++) {
                    tried.get(i).binder().bind(statement, i + 1, null);
                }
            };
        });
        List<Binding> bindings = bindings(settled, surroundings);
        for (int i = 0; i < bindings.size(); i++) {
            Optional<String> accident =
                    mismatches.accident(surroundings.arguments().get(i).type(), surroundings.at(i));
            if (accident.isPresent()) {
                bindings.set(i, new Binding(bindings.get(i).binder(), null, accident.get()));
            }
        }
        return new Chosen(bindings, settled.preparing());
    }

    private List<Binding> bindings(Storage chosen, Surroundings surroundings) {
        Binders own = new Binders(chosen, binders.json(), binders.texts());
        List<Binding> bindings = new ArrayList<>();
        for (Surroundings.Argued argument : surroundings.arguments()) {
            bindings.add(own.of(argument.type(), surroundings.at(bindings.size())));
        }
        return bindings;
    }

    public Dialect dialect() {
        return readers.dialect();
    }

    /** Makes a built-in value or a text of a value of this type. */
    public Function<@Nullable Object, @Nullable Object> plain(ValueType type) {
        return value -> binders.texts().plain(type, value);
    }

    public Storage storage() {
        return storage;
    }

    public ResultLayout layoutOf(ResultSet result) throws SQLException {
        return new ResultLayout(result, retrieval, dialect().types());
    }

    /**
     * A handle of type {@code (ResultSet)target} that reads the column of the current row.
     *
     * @throws ValueException if no value of the column converts
     */
    public MethodHandle reader(ValueType type, Class<?> target, boolean nullable, Column column) {
        Optional<String> reason = unreadable(type, column);
        if (reason.isPresent()) {
            throw new ValueException(reason.get());
        }
        return readers.of(type, target, nullable, column);
    }

    /** Why no value of the column can be read as the type, if that is certain. Names the column and both types. */
    public Optional<String> unreadable(ValueType type, Column column) {
        return mismatches.reading(type, column);
    }

    public Kind kindOf(Column column) {
        return Kind.of(readers.dialect(), column.type());
    }

    public boolean comparesBestAsBytes(Column column) {
        return retrieval.comparesBestAsBytes(kindOf(column));
    }

    /** Why the type does not suit such a placeholder, if that is certain. Names both types. */
    public Optional<String> unbindable(ValueType type, DatabaseType parameterType) {
        return mismatches.binding(type, parameterType);
    }

    public static boolean isNull(ResultSet row, int column) throws SQLException {
        try {
            // A driver may give no object for a zero date either.
            return row.getObject(column) == null && row.getString(column) == null;
        } catch (SQLException noObjectForThisValue) {
            if (row.isClosed()) {
                throw noObjectForThisValue;
            }
            return false;
        }
    }
}
