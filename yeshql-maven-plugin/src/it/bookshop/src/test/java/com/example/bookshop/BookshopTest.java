package com.example.bookshop;

import static com.example.bookshop.queries.ModelQueries.OrderStatus.NEW;
import static com.example.bookshop.queries.ModelQueries.OrderStatus.ON_HOLD;
import static com.example.bookshop.queries.ModelQueries.OrderStatus.SHIPPED;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.bookshop.queries.BooksQueries;
import com.example.bookshop.queries.BooksQueries.BooksByRow;
import com.example.bookshop.queries.ModelQueries.Book;
import com.example.bookshop.queries.ModelQueries.CustomerId;
import com.example.bookshop.queries.ModelQueries.Order;
import com.example.bookshop.queries.OrdersQueries;
import com.example.bookshop.queries.ReportsQueries;
import com.example.bookshop.queries.StoresQueries;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.transaction.annotation.Transactional;

@SpringBootTest
@Transactional
class BookshopTest {

    private static final Set<Method> QUERIES = new HashSet<>();
    private static final Set<Method> CALLED = new HashSet<>();

    private final BooksQueries books;
    private final ReportsQueries reports;
    private final OrdersQueries orders;
    private final StoresQueries stores;

    BookshopTest(@Autowired ApplicationContext context) {
        books = watched(context, BooksQueries.class);
        reports = watched(context, ReportsQueries.class);
        orders = watched(context, OrdersQueries.class);
        stores = watched(context, StoresQueries.class);
    }

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) throws IOException {
        String url = EmbeddedPostgres.start().getJdbcUrl("postgres", "postgres");
        properties.add("spring.datasource.url", () -> url);
    }

    private static <T> T watched(ApplicationContext context, Class<T> type) {
        Stream.of(type.getMethods())
                .filter(method -> !method.getName().matches("(describe|doc)[A-Z].*"))
                .forEach(QUERIES::add);
        T bean = context.getBean(type);
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            CALLED.add(method);
            return method.invoke(bean, args);
        }));
    }

    @AfterAll
    static void everyQueryWasCalled() {
        assertThat(CALLED).hasSizeGreaterThan(30).containsAll(QUERIES);
    }

    @Test
    void onlyTheOuterSideOfAJoinIsNullable() throws NoSuchMethodException {
        assertThat(BooksQueries.class.getMethod("booksBy", long.class).getReturnType())
                .isEqualTo(List.class);
        assertThat(BooksQueries.class.getMethod("count").getReturnType()).isEqualTo(long.class);
        assertThat(Stream.of(BooksByRow.class.getRecordComponents()).<Class<?>>map(RecordComponent::getType))
                .containsExactly(long.class, String.class, Integer.class);
        assertThat(books.booksBy(1))
                .containsExactlyInAnyOrder(new BooksByRow(1, "Read", 5), new BooksByRow(2, "Unread", null));
    }

    @Test
    void readsBooks() {
        assertThat(books.find(2)).contains(new Book(2, 1, null, 2, "Unread", new BigDecimal("20.00"), List.of(), null));
        assertThat(books.shelves()).extracting(shelf -> shelf.books().size()).containsExactly(2, 0);
        assertThat(books.cheapest().orElseThrow().id()).isOne();
        assertThat(books.count()).isEqualTo(2);
        assertThat(books.titles(List.of(2L, 9L))).containsExactly("Unread");
        assertThat(books.titles(List.of())).isEmpty();
        assertThat(books.search(null, null, null, 9)).containsExactly("Read", "Unread");
        assertThat(books.search("read", new BigDecimal("15"), List.of(1, 2), 9)).containsExactly("Read");
        assertThat(books.tagged(List.of("old", "rare"))).containsExactly(1L);
        assertThat(books.tagsOf(1)).containsExactly("old", null);
        assertThat(books.withDetails("{\"pages\": 100}")).containsExactly("100");
        try (Stream<BooksQueries.Offer> all = books.all()) {
            assertThat(all.map(BooksQueries.Offer::id)).containsExactly(1L, 2L);
        }
    }

    @Test
    void changesBooks() {
        Book added = books.add(2, null, 1, "New", new BigDecimal("1.00"), List.of("a,b"), "{}");
        Book plain = books.add(BooksQueries.AddParams.builder()
                .authorId(2)
                .genreId(1)
                .title("Plain")
                .price(BigDecimal.TEN)
                .tags(List.of())
                .build());

        assertThat(plain.publisherId()).isNull();
        assertThat(added)
                .isEqualTo(new Book(added.id(), 2, null, 1, "New", new BigDecimal("1.00"), List.of("a,b"), "{}"));
        assertThat(books.rename(null, added.id())).contains("New");
        assertThat(books.rename("Newer", added.id())).contains("Newer");
        assertThat(books.setCover(1, new byte[] {7}, 1.5f)).isOne();
        assertThat(books.cover(1).orElseThrow().image()).containsExactly(7);
    }

    @Test
    void readsEveryNullThatAQueryCanMake() {
        assertThat(reports.listings())
                .extracting(ReportsQueries.ListingsRow::publisher)
                .containsExactly("North", null);
        assertThat(reports.publishersAndBooks())
                .contains(
                        new ReportsQueries.PublishersAndBooksRow("South", null),
                        new ReportsQueries.PublishersAndBooksRow(null, "Unread"));
        assertThat(reports.starsExcept(List.of())).containsExactlyInAnyOrder(5, null);
        assertThat(reports.prices(2)).isEqualTo(new ReportsQueries.PricesRow(0, null, BigDecimal.ZERO));
        assertThat(reports.byGenre()).contains(new ReportsQueries.ByGenreRow(null, 2L));
        assertThat(reports.people()).contains(new ReportsQueries.PeopleRow("North", null));
        assertThat(reports.firstReviews()).endsWith(new ReportsQueries.FirstReviewsRow(null, 0));
        assertThat(reports.output()).extracting(ReportsQueries.OutputRow::books).containsExactly(2L, null);
        assertThat(reports.lineage(2)).endsWith(new ReportsQueries.LineageRow("Fiction", null));
        assertThat(reports.ranking()).startsWith(new ReportsQueries.RankingRow(1, null));
        assertThat(reports.birthday("Ann")).contains(LocalDate.of(1950, 3, 1));
        assertThat(reports.birthday("Bob")).isEmpty();
    }

    @Test
    void takesAnOrder() {
        CustomerId customer = new CustomerId(UUID.randomUUID());
        Instant at = Instant.parse("2024-03-10T07:30:00Z");

        assertThat(orders.register(customer, "cy@example.com", (short) 3, true))
                .isEqualTo(new OrdersQueries.RegisterRow(customer, "cy@example.com", (short) 3, true));
        assertThat(orders.isKnown("CY@example.com")).isTrue();
        long order = orders.place(customer, at, null);
        assertThat(orders.of(customer)).containsExactly(new Order(order, customer, NEW, List.of(), at, null));
        assertThat(orders.total(order)).isNull();
        assertThat(orders.addLine(order, 1, 2)).isOne();
        assertThat(orders.addLineBatch(List.of(new OrdersQueries.AddLineParams(order, 2, 1))))
                .containsExactly(1);
        assertThat(orders.total(order)).isEqualByComparingTo("41");
        assertThat(orders.move(ON_HOLD, order)).isEqualTo(new OrdersQueries.MoveRow(ON_HOLD, Arrays.asList(NEW)));
        assertThat(orders.withStatus(List.of(ON_HOLD, SHIPPED))).containsExactly(order);
        assertThat(orders.withAnyStatus(List.of(ON_HOLD))).containsExactly(order);
        assertThat(orders.since(null, null)).containsExactly(new OrdersQueries.SinceRow(at, null));
        assertThat(orders.since(at, ON_HOLD)).hasSize(1);
        assertThat(orders.since(at.plusSeconds(1), null)).isEmpty();
        assertThat(orders.clear(order)).containsExactly(1L, 2L);
    }

    @Test
    void keepsStock() {
        LocalDateTime counted = LocalDateTime.of(2024, 1, 2, 3, 4);

        assertThat(stores.markCounted(counted, 1)).isOne();
        assertThat(stores.openAt(LocalTime.NOON, Duration.ofDays(2)))
                .containsExactly(new StoresQueries.OpenAtRow(1, LocalTime.of(9, 30), Duration.ofHours(36), counted));
        assertThat(stores.receive(1, 2, 5)).isEqualTo(5);
        assertThat(stores.receive(1, 2, 5)).isEqualTo(10);
        assertThat(stores.inventory()).containsExactly(new StoresQueries.InventoryRow(1, 10));
        assertThat(stores.tills("10.0.0.1"))
                .containsExactly(new StoresQueries.TillsRow(
                        "10.0.0.1", List.of("10.0.0.2"), List.of(List.of(1, 2), List.of(3, 4))));
    }
}
