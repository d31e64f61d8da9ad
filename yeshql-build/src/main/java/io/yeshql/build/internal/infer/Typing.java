package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.NullBinding;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How one database tells types, on one connection. The defaults are standard JDBC. */
public interface Typing {

    /**
     * What the database made of a statement.
     *
     * @param standIns the arguments whose type it could not tell, and was given one so that it would go on
     */
    record Answer(Description description, Set<Integer> standIns) {}

    default Answer describe(Describer describer, Query query, RenderedSql rendered, List<FormArgument> arguments)
            throws SQLException {
        return new Answer(describer.describe(query, rendered, NullBinding.NONE), Set.of());
    }

    /** Whether it settles the types of all parameters before it describes the columns, which then are right. */
    default boolean settlesParameters() {
        return false;
    }

    /** Whether the types that it gives for parameters are better than those of what they meet. */
    default boolean describesParameters() {
        return true;
    }

    /** Where it does not, their types follow from {@link ExpressionRules}. */
    default boolean describesExpressions() {
        return true;
    }

    /** Whether the label of a column without an alias shows the values of the arguments in its expression. */
    default boolean labelsShowArguments() {
        return false;
    }

    /** Whether a String is read as a JSON document where the database expects one. */
    default boolean readsTextAsJson(FormArgument argument) {
        return false;
    }

    default Functions functions() {
        return Functions.COMMON;
    }

    /** The Java type of a cast to the type as written, where describing the cast would not give the right one. */
    default Optional<Scalar> castTo(String type) {
        return Optional.empty();
    }

    /** SQL that stands for an argument of the type, so that the columns it flows into can be described. */
    default Optional<String> standIn(Scalar scalar) {
        return Optional.empty();
    }

    default UserType userType(DatabaseType type) throws SQLException {
        return new UserType.Plain();
    }

    /** For a type that has no Java type of its own. Any value can be read, and be written, as its text. */
    default Scalar unusual(DatabaseType type) {
        return Scalar.STRING;
    }

    /** The type that a table declares for a column, where the driver may not report it. */
    default Optional<DatabaseType> declaredType(TableColumn column) throws SQLException {
        return Optional.empty();
    }

    /** Of a column of arrays, where its type does not tell. */
    default int dimensions(TableColumn column) throws SQLException {
        return 1;
    }

    /** A query for the schema, the name and the SQL of every view. */
    default String views() {
        return "SELECT table_schema, table_name, view_definition FROM information_schema.views"
                + " WHERE upper(table_schema) <> 'INFORMATION_SCHEMA'";
    }
}
