package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Address;
import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Parcel;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Purchase;
import io.yeshql.benchmarks.shop.Rows.Visit;
import java.util.List;
import java.util.Optional;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;

/**
 * A method with no annotation is in the XML file of the same name. For a parameter with no {@code jdbcType}, MyBatis would
 * ask the driver, which on PostgreSQL is a second round trip for each call and each row of a batch.
 */
interface MyBatisMapper {

    String BY_ID = "WHERE id = #{id,jdbcType=BIGINT}";
    String BY_RANGE = "WHERE id BETWEEN #{first,jdbcType=BIGINT} AND #{last,jdbcType=BIGINT} ORDER BY id";

    @Select("SELECT * FROM customers " + BY_ID)
    Optional<Customer> customer(long id);

    @Select("SELECT * FROM products " + BY_ID)
    Optional<Product> product(long id);

    @Select("SELECT * FROM purchases " + BY_ID)
    Optional<Purchase> purchase(long id);

    @Select("SELECT * FROM addresses " + BY_ID)
    Optional<Address> address(long id);

    @Select("SELECT * FROM parcels " + BY_ID)
    Optional<Parcel> parcel(long id);

    @Select("SELECT * FROM customers " + BY_RANGE)
    List<Customer> customers(long first, long last);

    @Select("SELECT * FROM products " + BY_RANGE)
    List<Product> products(long first, long last);

    @Select("SELECT * FROM purchases " + BY_RANGE)
    List<Purchase> purchases(long first, long last);

    @Select("SELECT * FROM addresses " + BY_RANGE)
    List<Address> addresses(long first, long last);

    @Select("SELECT * FROM parcels " + BY_RANGE)
    List<Parcel> parcels(long first, long last);

    List<Customer> among(List<Long> ids);

    @Update("UPDATE stock SET quantity = #{quantity,jdbcType=INTEGER}, shelf = #{shelf,jdbcType=VARCHAR}"
            + " WHERE id = #{id,jdbcType=BIGINT}")
    int restock(long id, int quantity, String shelf);

    @Insert("INSERT INTO visits (customer_id, page, millis, seen_at)"
            + " VALUES (#{customerId,jdbcType=BIGINT}, #{page,jdbcType=VARCHAR},"
            + " #{millis,jdbcType=INTEGER}, #{seenAt,jdbcType=TIMESTAMP})")
    void addVisit(Visit visit);

    List<Product> search(Filter filter);

    List<Author> authors(long first, long last);
}
