package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Slot;
import java.sql.Types;
import java.util.List;
import java.util.Optional;

/** A UUID where a column holds its 16 bytes, or holds those in some rows and its text in others. */
public final class BinaryUuids {
    public static final int LENGTH = 16;

    public static final Binder AS_BYTES = Setters.orNull(
            Types.VARBINARY, (statement, index, value) -> statement.setBytes(index, Coercions.bytes(value)));

    private static final Binder AS_TEXT = Setters.standard(Scalar.UUID);

    private BinaryUuids() {}

    /** Finds either form by a list of both, which an index serves. Empty for any but a plain test for equality. */
    public static Optional<Binding> inBothForms(Slot slot) {
        if (!(slot.nearest() instanceof Meeting.Compared compared)) {
            return Optional.empty();
        }
        List<Expression> sides = compared.whole().operands();
        if (sides.stream()
                .anyMatch(side -> side.form() == Expression.Form.ROW || side.form() == Expression.Form.QUERY)) {
            return Optional.empty();
        }
        if (compared.whole().is(Expression.Form.OPERATOR, "IN", "NOT IN")
                && sides.get(0).form() != Expression.Form.PLACEHOLDER) {
            return Optional.of(sending(Rewrite.ofPlaceholder("?, ?", 2)));
        }
        boolean equal = compared.whole().is(Expression.Form.OPERATOR, "=", "==");
        if (compared.other().form() != Expression.Form.COLUMN
                || !(equal || compared.whole().is(Expression.Form.OPERATOR, "<>", "!="))) {
            return Optional.empty();
        }
        String sql = " (" + compared.other() + (equal ? " IN" : " NOT IN") + " (?, ?)) ";
        return Optional.of(sending(
                new Rewrite(each -> ((Meeting.Compared) each.nearest()).whole().nodes(), sql, 2)));
    }

    /** Takes, for each row, the form that the other side has there. Empty where the placeholder cannot see that side. */
    public static Optional<Binding> inTheFormOfEachRow(Slot slot) {
        return slot.comparison()
                .filter(compared -> compared.other().scope() == compared.whole().scope()
                        && slot.meetings().stream().noneMatch(Meeting.Selected.class::isInstance)
                        && Nodes.deep(compared.other().nodes()).stream().noneMatch(Node::isPlaceholder))
                .map(compared -> sending(Rewrite.ofPlaceholder(
                        " CASE WHEN length(" + compared.other() + ") = " + LENGTH + " THEN ? ELSE ? END ", 2)));
    }

    /** Takes the bytes if the column has them in any row. */
    public static Binding inTheFormFound(String table, String column) {
        return sending(Rewrite.ofPlaceholder(
                " CASE WHEN EXISTS (SELECT 1 FROM " + table + " WHERE " + column + " = ?) THEN ? ELSE ? END ", 3));
    }

    /** Bytes for each {@code ?} but the last, which takes the text. */
    private static Binding sending(Rewrite rewrite) {
        int last = rewrite.width() - 1;
        return new Binding(
                (statement, index, value) -> {
                    for (int i = 0; i < last; i++) {
                        AS_BYTES.bind(statement, index + i, value);
                    }
                    AS_TEXT.bind(statement, index + last, value);
                },
                rewrite,
                null);
    }
}
