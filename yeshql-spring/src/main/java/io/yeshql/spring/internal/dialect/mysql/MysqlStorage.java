package io.yeshql.spring.internal.dialect.mysql;

import io.yeshql.internal.column.Kind;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import io.yeshql.spring.internal.dialect.mariadb.MariadbStorage;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Rewrite;

/** MySQL, where it differs from MariaDB. */
public final class MysqlStorage extends MariadbStorage {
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
        return member || compared
                ? new Binding(text.binder(), Rewrite.ofPlaceholder(" CAST(? AS JSON) ", 1), null)
                : text;
    }
}
