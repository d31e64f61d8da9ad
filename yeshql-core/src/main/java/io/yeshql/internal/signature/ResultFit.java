package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Result.Shape;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaType.Nullness;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a method returns, once its return type and the header agree. */
record ResultFit(Result result, JavaType rowType) {

    private static final Pattern CHANGES_ROWS = Pattern.compile("(?i)\\s*(INSERT|UPDATE|DELETE|MERGE)\\b");
    private static final Pattern MAY_YIELD_ROWS = Pattern.compile("(?i)\\s*(CALL|SHOW|PRAGMA|EXPLAIN|DESCRIBE)\\b");

    static ResultFit of(Query query, JavaType returned, JavaClasses classes, boolean generated) throws Misfit {
        Result stated = generated ? Signatures.resultOf(query) : query.result();
        Result result = stated instanceof Result.Unstated ? impliedBy(returned, query) : stated;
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

    private static Result impliedBy(JavaType returned, Query query) throws Misfit {
        if (returned.is(void.class)) {
            return new Result.Nothing();
        }
        Body.Statement statement = (Body.Statement) query.body();
        boolean yieldsRows = statement.select() || statement.returning() != null;
        if (!yieldsRows && (returned.is(Scalar.INTEGER) || returned.is(Scalar.LONG))) {
            if (startsWith(statement, MAY_YIELD_ROWS)) {
                throw new Misfit("the number could be a value or the rows changed; say which, with ':: One _' or"
                        + " ':: rowcount Long'");
            }
            return new Result.RowCount(returned.is(Scalar.LONG));
        }
        // Left to the call, this would fail only after the statement had made its change.
        if (!yieldsRows && startsWith(statement, CHANGES_ROWS)) {
            throw new Misfit("the statement has no RETURNING, so the method returns void, int or long");
        }
        if (returned.is(Set.class) || returned.is(Map.class)) {
            throw new Misfit("rows come in a List, an Optional or a Stream; for one column that holds a "
                    + returned.simpleName() + ", state the result as 'One _'");
        }
        Shape shape = Arrays.stream(Shape.values())
                .filter(each -> each != Shape.ONE && holds(each, returned))
                .findFirst()
                .orElse(Shape.ONE);
        return new Result.Rows(shape, new Type.Inferred());
    }

    private static boolean startsWith(Body.Statement statement, Pattern keywords) {
        return statement.parts().stream()
                .limit(1)
                .anyMatch(part -> part instanceof SqlPart.Text text
                        && keywords.matcher(text.sql()).lookingAt());
    }

    private static ResultFit ofRows(Result.Rows rows, JavaType returned, TypeFit types) throws Misfit {
        String wanted = switch (rows.shape()) {
            case LIST -> "a List";
            case MAYBE -> "an Optional";
            case STREAM -> "a Stream";
            case ONE -> "exactly one row";
        };
        require(holds(rows.shape(), returned), wanted, returned);
        JavaType row = rows.shape() == Shape.ONE ? returned : returned.element();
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
            case MAYBE -> returned.is(Optional.class);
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
