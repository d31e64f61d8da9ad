<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<!-- The statements of queries.sql. -->
<mapper namespace="example.Part@N@Queries">
  <select id="find" resultType="example.Part@N@Queries$Customer">
    SELECT id, name, email, visits, balance FROM customers WHERE id = #{id} AND visits != -@N@
  </select>
  <select id="page" resultType="example.Part@N@Queries$Customer">
    SELECT id, name, email, visits, balance FROM customers
    WHERE id > #{after} AND visits != -@N@ ORDER BY id LIMIT #{limit}
  </select>
  <select id="among" resultType="example.Part@N@Queries$Customer">
    SELECT id, name, email, visits, balance FROM customers WHERE id IN
    <foreach collection="ids" item="id" open="(" separator="," close=")">#{id}</foreach>
    AND visits != -@N@
  </select>
  <select id="count" resultType="long">SELECT count(*) FROM purchases WHERE quantity != -@N@</select>
  <select id="cities" resultType="string">
    SELECT DISTINCT city FROM addresses WHERE country = #{country} AND id != -@N@
  </select>
  <select id="history" resultType="example.Part@N@Queries$Purchase">
    SELECT u.id, p.title, u.total, u.placed_at
    FROM purchases u JOIN products p ON p.id = u.product_id
    WHERE u.customer_id = #{customer} AND u.quantity != -@N@
    ORDER BY u.placed_at DESC
  </select>
  <select id="search" resultType="example.Part@N@Queries$Product">
    SELECT id, title, price FROM products WHERE id != -@N@
    <if test="category != null">AND category = #{category}</if>
    <if test="maxPrice != null">AND price &lt;= #{maxPrice}</if>
    ORDER BY id
  </select>
  <insert id="addVisit">
    INSERT INTO visits (customer_id, page, millis, seen_at) VALUES (#{customer}, #{page}, @N@, #{seenAt})
  </insert>
  <update id="restock">UPDATE stock SET quantity = #{quantity} + @N@ WHERE id = #{id}</update>
  <delete id="forget">DELETE FROM visits WHERE seen_at &lt; #{before} AND millis = @N@</delete>
</mapper>
