package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.DatabaseType;

/** How a {@link ValueType.Special} is read and written. */
public interface SpecialForm {
    /** Whether a column or a parameter of this type can hold it. */
    boolean fits(DatabaseType type);

    /** For a column that it fits. */
    Getter getter(DatabaseType column, TextValues texts);

    Binding binding(Placement placement, TextValues texts);
}
