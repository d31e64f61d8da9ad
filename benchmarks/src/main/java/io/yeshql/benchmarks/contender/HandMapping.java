package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Address;
import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Book;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Parcel;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Purchase;
import io.yeshql.benchmarks.shop.Rows.Status;
import io.yeshql.benchmarks.shop.Table;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** Rows read by hand in the fastest way: by position, with no check of names, types or NULLs. */
final class HandMapping {

    private HandMapping() {}

    /** A switch and not a mapper object, so that the baseline pays for no virtual call. */
    static Object row(Table table, ResultSet row) throws SQLException {
        return switch (table) {
            case CUSTOMERS -> customer(row);
            case PRODUCTS -> product(row);
            case PURCHASES -> purchase(row);
            case ADDRESSES -> address(row);
            case PARCELS -> parcel(row);
        };
    }

    static Customer customer(ResultSet row) throws SQLException {
        return new Customer(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getInt(4),
                row.getBigDecimal(5),
                row.getBoolean(6),
                row.getDouble(7),
                row.getObject(8, LocalDateTime.class));
    }

    static Product product(ResultSet row) throws SQLException {
        return new Product(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getInt(4),
                row.getBigDecimal(5),
                row.getDouble(6),
                row.getBoolean(7),
                row.getObject(8, LocalDate.class));
    }

    /** Relies on the ORDER BY, and so needs no map. */
    static List<Author> authors(ResultSet rows) throws SQLException {
        List<Author> authors = new ArrayList<>();
        Author author = null;
        while (rows.next()) {
            long id = rows.getLong(1);
            if (author == null || author.id() != id) {
                author = new Author(id, rows.getString(2), rows.getInt(3), new ArrayList<>());
                authors.add(author);
            }
            long book = rows.getLong(4);
            if (!rows.wasNull()) {
                author.books().add(new Book(book, rows.getString(5), rows.getInt(6)));
            }
        }
        return authors;
    }

    private static Purchase purchase(ResultSet row) throws SQLException {
        return new Purchase(
                row.getLong(1),
                row.getLong(2),
                row.getLong(3),
                row.getInt(4),
                row.getBigDecimal(5),
                Status.valueOf(row.getString(6)),
                row.getString(7),
                row.getObject(8, LocalDateTime.class));
    }

    private static Address address(ResultSet row) throws SQLException {
        return new Address(
                row.getLong(1),
                row.getLong(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getObject(7, Integer.class),
                row.getBoolean(8));
    }

    private static Parcel parcel(ResultSet row) throws SQLException {
        return new Parcel(
                row.getLong(1),
                row.getLong(2),
                row.getString(3),
                row.getInt(4),
                row.getDouble(5),
                row.getDouble(6),
                row.getObject(7, LocalDate.class),
                row.getObject(8, LocalDate.class));
    }
}
