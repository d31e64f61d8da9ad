package io.yeshql.benchmarks.shop;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records that every contender returns or takes. */
public final class Rows {

    private Rows() {}

    public record Customer(
            long id,
            String name,
            @Nullable String email,
            int visits,
            BigDecimal balance,
            boolean active,
            double score,
            LocalDateTime createdAt) {}

    public record Product(
            long id,
            String sku,
            String title,
            int category,
            BigDecimal price,
            double weight,
            boolean inStock,
            LocalDate released) {}

    public enum Status {
        OPEN,
        PAID,
        SHIPPED
    }

    public record Purchase(
            long id,
            long customerId,
            long productId,
            int quantity,
            BigDecimal total,
            Status status,
            @Nullable String note,
            LocalDateTime placedAt) {}

    public record Address(
            long id,
            long customerId,
            String street,
            String city,
            String postcode,
            String country,
            @Nullable Integer storey,
            boolean preferred) {}

    public record Parcel(
            long id,
            long purchaseId,
            String carrier,
            int attempts,
            double latitude,
            double longitude,
            LocalDate sent,
            @Nullable LocalDate delivered) {}

    public record Author(long id, String name, int born, List<Book> books) {}

    public record Book(long id, String title, int published) {}

    public record Visit(long customerId, String page, int millis, LocalDateTime seenAt) {}

    /** A filter that is null or false is left out of the SQL. */
    public record Filter(
            long after,
            @Nullable Integer category,
            @Nullable BigDecimal maxPrice,
            boolean inStock) {}
}
