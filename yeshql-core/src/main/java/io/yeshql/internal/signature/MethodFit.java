package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import java.util.Arrays;
import java.util.List;

/**
 * A method and the query that implements it. Where the header states a type, the Java type has been found to fit it,
 * and the header has the last word on null, on {@code Json} and on the text of an enum's constants.
 *
 * @param query the variant for the database in use
 * @param arguments parallel to the query's parameters; none for {@code describeX} and {@code docX}
 * @param result never {@link Result.Unstated}; a row count is wide exactly when the method returns a long
 * @param rowType the Java type of one row; the method's return type where the result is not rows
 */
public record MethodFit(
        JavaMethod method, Role role, Query query, List<Argument> arguments, Result result, JavaType rowType) {

    /** What a method does with its query. */
    public enum Role {
        CALL,
        BATCH,
        DESCRIBE,
        DOC,
        /** Last, so that every name that a file had without it stays. */
        BULK
    }

    /**
     * Where a parameter's value comes from.
     *
     * @param index the position of the Java argument; in a batch that is 0, the one {@code Iterable}
     * @param type in a batch, that of the element's property, or of the element where there is only one parameter
     */
    public record Argument(Parameter parameter, int index, JavaType type) {}

    /** Of a batch: the record or bean with a property for each parameter, or the plain type of the only one. */
    public JavaType batchElement() {
        return method.parameterTypes().get(0).element();
    }

    /** As {@code Optional<FindUserRow> findUser(int id)}. */
    public String display() {
        if (role != Role.CALL) {
            return method.display();
        }
        List<String> generated = JavaNames.parameters(query);
        String[] names = new String[method.parameterTypes().size()];
        Arrays.fill(names, Paging.argumentName(query));
        for (int i = 0; i < arguments.size(); i++) {
            names[arguments.get(i).index()] = generated.get(i);
        }
        return method.withParameterNames(List.of(names)).display();
    }
}
