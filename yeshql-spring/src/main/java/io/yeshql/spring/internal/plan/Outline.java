package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A statement with every optional part and one {@code ?} for each placeholder, to show a binder where it stands. */
final class Outline {
    private final StringBuilder sql = new StringBuilder();
    private final IdentityHashMap<Placeholder, Integer> offsets = new IdentityHashMap<>();

    Outline(Body.Statement statement) {
        write(statement.parts());
        if (statement.returning() != null) {
            write(statement.returning().parts());
        }
    }

    String before(Placeholder placeholder) {
        return sql.substring(0, Objects.requireNonNull(offsets.get(placeholder)));
    }

    String after(Placeholder placeholder) {
        return sql.substring(Objects.requireNonNull(offsets.get(placeholder)) + 1);
    }

    private void write(List<SqlPart> parts) {
        for (SqlPart part : parts) {
            if (part instanceof SqlPart.Text text) {
                sql.append(text.sql());
            } else if (part instanceof Placeholder placeholder) {
                offsets.put(placeholder, sql.length());
                sql.append('?');
            } else if (part instanceof SqlPart.In in) {
                sql.append(in.opening().sql());
                for (int i = 0; i < in.items().size(); i++) {
                    sql.append(i == 0 ? "" : ",");
                    write(in.items().get(i).parts());
                }
                sql.append(')');
            } else if (part instanceof SqlPart.Conditional conditional) {
                write(conditional.parts());
            }
        }
    }
}
