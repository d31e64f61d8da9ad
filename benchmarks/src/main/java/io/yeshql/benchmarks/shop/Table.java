package io.yeshql.benchmarks.shop;

import java.util.Arrays;
import java.util.Locale;

/** The eight-column tables. Calls take turns among them, so that no library's row mapping sees only one type. */
public enum Table {
    CUSTOMERS(Rows.Customer.class),
    PRODUCTS(Rows.Product.class),
    PURCHASES(Rows.Purchase.class),
    ADDRESSES(Rows.Address.class),
    PARCELS(Rows.Parcel.class);

    private final Class<?> rowType;

    Table(Class<?> rowType) {
        this.rowType = rowType;
    }

    public Class<?> rowType() {
        return rowType;
    }

    /** A constant text for each table, as an application would have. */
    public static String[] selects(String clauses) {
        return Arrays.stream(values())
                .map(table -> "SELECT * FROM " + table.name().toLowerCase(Locale.ROOT) + " " + clauses)
                .toArray(String[]::new);
    }
}
