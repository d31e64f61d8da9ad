package io.yeshql.spring.internal.dialect.mysql;

import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import io.yeshql.spring.internal.dialect.mariadb.MariadbStorage;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Rewrite;

/** MySQL, where it differs from MariaDB. */
public final class MysqlStorage extends MariadbStorage {
    private final boolean backslashEscapes;

    public MysqlStorage(Syntax syntax) {
        this.backslashEscapes = syntax.lexicon().contains(Lexicon.BACKSLASH_ESCAPES);
    }

    /**
     * Between two rows, a TIME is compared with a text as text, where 02:30:00 is not 02:30:00.000000. Without the
     * inner cast, a statement that the server has prepared misses a time such as 12:01:02.
     */
    @Override
    public Binding clock(Scalar scalar, Placement placement) {
        Binding text = super.clock(scalar, placement);
        boolean inRow = placement.nearest() instanceof Meeting.Compared compared
                && compared.whole().operands().stream().anyMatch(side -> side.form() == Expression.Form.ROW);
        return inRow
                        && placement
                                .met()
                                .filter(met -> Kind.of(Dialect.MYSQL, met.type()) == Kind.TIME_OR_SPAN)
                                .isPresent()
                ? new Binding(text.binder(), Rewrite.ofPlaceholder(" CAST(CAST(? AS CHAR) AS TIME(6)) ", 1), null)
                : text;
    }
    /** Compared with JSON, a text is one JSON string and no document. */
    @Override
    public Binding json(Placement placement) {
        Binding text = super.json(placement);
        boolean member = placement.nearest() instanceof Meeting.Operand operand
                && operand.operator().equals("MEMBER OF");
        boolean compared = placement.slot().flatMap(Slot::comparison).isPresent()
                && placement
                        .relyOnMet()
                        .filter(met -> Kind.of(Dialect.MYSQL, met.type()) == Kind.JSON)
                        .isPresent();
        // Where it cannot escape a backslash, the driver sends the text as bytes, of which MySQL makes no JSON.
        String sent = backslashEscapes ? "?" : "CONVERT(? USING utf8mb4)";
        String sql = member || compared ? "CAST(" + sent + " AS JSON)" : sent;
        return sql.equals("?") ? text : new Binding(text.binder(), Rewrite.ofPlaceholder(" " + sql + " ", 1), null);
    }
}
