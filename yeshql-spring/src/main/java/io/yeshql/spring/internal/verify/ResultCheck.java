package io.yeshql.spring.internal.verify;

import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.spring.internal.row.ColumnMatch;
import io.yeshql.spring.internal.row.Mapping;
import io.yeshql.spring.internal.row.RowType;
import io.yeshql.spring.internal.value.ValueType;
import io.yeshql.spring.internal.value.Values;
import java.util.ArrayList;
import java.util.List;

/** Compares a row type with the columns that a database describes. */
final class ResultCheck {
    private final List<DescribedColumn> columns;
    private final Values values;
    private final boolean folds;
    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    ResultCheck(RowType type, List<DescribedColumn> columns, Values values) {
        this.columns = columns;
        this.values = values;
        ColumnMatch match = new ColumnMatch(
                type, columns.stream().map(DescribedColumn::column).toList(), values);
        errors.addAll(match.problems());
        folds = match.mapping().filter(Mapping::folds).isPresent();
        match.mapping().ifPresent(mapping -> check(mapping, false));
    }

    boolean folds() {
        return folds;
    }

    List<String> errors() {
        return errors;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Where a record may be absent, all its columns are on the outer side of a join, and NULL is expected of them. */
    private void check(Mapping mapping, boolean mayBeAbsent) {
        if (mapping instanceof Mapping.Composite composite) {
            composite.members().forEach(member -> check(member, mayBeAbsent || composite.nullable()));
        } else if (mapping instanceof Mapping.Children children) {
            check(children.child(), true);
        } else {
            Mapping.Single single = (Mapping.Single) mapping;
            DescribedColumn described = columns.get(single.column().index() - 1);
            ValueType type = single.value().type();
            if (described.typeKnown()) {
                values.unreadable(type, single.column()).ifPresent(errors::add);
            }
            if (described.nullable() && !single.value().nullable() && !mayBeAbsent) {
                warnings.add("column '" + single.column().label() + "' can be NULL, but is read as " + type.name()
                        + "; declare it as " + type.name() + "?");
            }
        }
    }
}
