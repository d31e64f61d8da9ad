package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Result.Shape;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaType.Nullness;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/** What a method returns, once its return type and the header agree. */
record ResultFit(Result result, JavaType rowType) {

    private static final Set<String> CHANGES_ROWS = Set.of("INSERT", "UPDATE", "DELETE", "MERGE");
    private static final Set<String> MAY_YIELD_ROWS = Set.of("CALL", "SHOW", "PRAGMA", "EXPLAIN", "DESCRIBE");
    private static final Map<String, Class<?>> OPTIONAL_NUMBERS = Map.of(
            OptionalInt.class.getName(),
            Integer.class,
            OptionalLong.class.getName(),
            Long.class,
            OptionalDouble.class.getName(),
            Double.class);

    static ResultFit of(Query query, JavaType returned, JavaClasses classes, boolean generated) throws Misfit {
        if (returned.isContinuation()) {
            throw new Misfit("it is a suspend function, but JDBC blocks its thread, to which a transaction is bound;"
                    + " remove 'suspend', and call it inside withContext(Dispatchers.IO)");
        }
        if (returned.optional()) {
            return of(query, inJava(returned.with(Nullness.NULLABLE), query), classes, generated);
        }
        Result stated = generated ? Signatures.resultOf(query) : query.result();
        Result result = stated instanceof Result.Unstated ? impliedBy(returned, query) : stated;
        if (!generated
                && result instanceof Result.Rows rows
                && rows.shape() == Shape.LIST
                && (returned.is(Set.class) || Paging.isHolder(returned))) {
            result = new Result.Rows(shapeOf(returned), rows.row());
        }
        if (result.isPaged()
                && !query.result().isPaged()
                && Paging.obstacle(query).isPresent()) {
            throw new Misfit(Paging.obstacle(query).orElseThrow());
        }
        if (result instanceof Result.Rows rows) {
            return ofRows(rows, returned, new TypeFit(classes, generated, TypeFit.Flow.FROM_DATABASE));
        }
        if (result instanceof Result.RowCount count) {
            boolean fits = count.wide()
                    ? returned.is(Scalar.LONG)
                    : returned.is(Scalar.INTEGER) || (!generated && returned.is(Scalar.LONG));
            require(fits, "the number of rows changed, as " + (count.wide() ? "a long" : "an int"), returned);
            return new ResultFit(new Result.RowCount(returned.is(Scalar.LONG)), returned);
        }
        require(returned.is(void.class), "nothing", returned);
        return new ResultFit(result, returned);
    }

    /** Kotlin's {@code Note?} is an {@code Optional<Note>}, unless the header asks for exactly one row. */
    private static JavaType inJava(JavaType nullable, Query query) throws Misfit {
        boolean optional = query.result() instanceof Result.Unstated
                ? has(impliedBy(nullable, query), Shape.ONE)
                : has(query.result(), Shape.MAYBE);
        return optional ? JavaType.of(Optional.class, nullable) : nullable;
    }

    private static boolean has(Result result, Shape shape) {
        return result instanceof Result.Rows rows && rows.shape() == shape;
    }

    private static Result impliedBy(JavaType returned, Query query) throws Misfit {
        if (returned.is(void.class)) {
            return new Result.Nothing();
        }
        Body.Statement statement = (Body.Statement) query.body();
        boolean yieldsRows = statement.select() || statement.returning() != null;
        if (!yieldsRows && (returned.is(Scalar.INTEGER) || returned.is(Scalar.LONG))) {
            if (MAY_YIELD_ROWS.contains(statement.word())) {
                throw new Misfit("the number could be a value or the rows changed; say which, with ':: One _' or"
                        + " ':: rowcount Long'");
            }
            return new Result.RowCount(returned.is(Scalar.LONG));
        }
        // Left to the call, this would fail only after the statement had made its change.
        if (!yieldsRows && CHANGES_ROWS.contains(statement.word())) {
            throw new Misfit("the statement has no RETURNING, so the method returns void, int or long");
        }
        Shape shape = shapeOf(returned);
        if (shape.isKeyed() && returned.value().is(Object.class)) {
            throw new Misfit("a Map takes its keys from the first column, and " + returned.display()
                    + " does not say what its values are;"
                    + " for one row as a map, or one column that holds a map, state the result as 'One _'");
        }
        return new Result.Rows(shape, new Type.Inferred(), shape.isKeyed() ? new Type.Inferred() : null);
    }

    private static Shape shapeOf(JavaType returned) {
        if (returned.is(Map.class)) {
            return returned.value().takesList() ? Shape.GROUPS : Shape.MAP;
        }
        return Arrays.stream(Shape.values())
                .filter(each -> each != Shape.ONE && holds(each, returned))
                .findFirst()
                .orElse(Shape.ONE);
    }

    private static ResultFit ofRows(Result.Rows rows, JavaType returned, TypeFit types) throws Misfit {
        String wanted = switch (rows.shape()) {
            case LIST -> "a List";
            case MAYBE -> "an Optional";
            case STREAM -> "a Stream";
            case SET -> "a Set";
            case PAGE -> "a Page";
            case SLICE -> "a Slice";
            case MAP -> "a Map";
            case GROUPS -> "a Map of Lists";
            case ONE -> "exactly one row";
        };
        require(holds(rows.shape(), returned), wanted, returned);
        Class<?> number = OPTIONAL_NUMBERS.get(returned.name());
        JavaType row = switch (rows.shape()) {
            case ONE -> returned;
            case MAP -> returned.value();
            case GROUPS -> returned.value().element();
            default -> number == null ? returned.element() : JavaType.of(number);
        };
        if (rows.key() != null) {
            types.check(rows.key(), returned.element(), "the key");
        }
        boolean inferred = rows.row().nonNull() instanceof Type.Inferred;
        if (inferred && row.is(Object.class)) {
            throw new Misfit("neither the header nor " + returned.display() + " says what a row is");
        }
        if (rows.shape() != Shape.MAYBE) {
            types.check(rows.row(), row, "the row");
            return new ResultFit(rows, row);
        }
        // An Optional has no way to say that its column may be NULL; it is empty then.
        types.checkIgnoringNull(rows.row(), row, "the row");
        return new ResultFit(rows, inferred || rows.row().nullable() ? row.with(Nullness.NULLABLE) : row);
    }

    private static boolean holds(Shape shape, JavaType returned) {
        return switch (shape) {
            case LIST -> returned.takesList();
            case MAYBE -> returned.is(Optional.class) || OPTIONAL_NUMBERS.containsKey(returned.name());
            case SET -> returned.is(Set.class);
            case PAGE, SLICE -> returned.name().equals(Paging.holder(shape));
            case MAP -> returned.is(Map.class);
            case GROUPS -> returned.is(Map.class) && returned.value().takesList();
            case STREAM -> returned.is(Stream.class);
            case ONE -> !returned.is(void.class) && !returned.is(Optional.class) && !returned.is(Stream.class);
        };
    }

    private static void require(boolean fits, String wanted, JavaType returned) throws Misfit {
        if (!fits) {
            throw new Misfit("the query returns " + wanted + " but the method returns " + returned.display());
        }
    }
}
