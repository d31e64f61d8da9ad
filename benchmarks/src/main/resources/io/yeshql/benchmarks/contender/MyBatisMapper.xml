<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<!-- The statements that are dynamic or nested. The plain ones are annotations. -->
<mapper namespace="io.yeshql.benchmarks.contender.MyBatisMapper">
  <resultMap id="book" type="io.yeshql.benchmarks.shop.Rows$Book">
    <constructor>
      <idArg column="id" javaType="_long"/>
      <arg column="title" javaType="string"/>
      <arg column="published" javaType="_int"/>
    </constructor>
  </resultMap>

  <resultMap id="author" type="io.yeshql.benchmarks.shop.Rows$Author">
    <constructor>
      <idArg column="id" javaType="_long"/>
      <arg column="name" javaType="string"/>
      <arg column="born" javaType="_int"/>
      <arg resultMap="book" columnPrefix="books_" javaType="list"/>
    </constructor>
  </resultMap>

  <select id="among" resultType="io.yeshql.benchmarks.shop.Rows$Customer">
    SELECT * FROM customers WHERE id IN
    <foreach collection="ids" item="id" open="(" separator="," close=")">#{id,jdbcType=BIGINT}</foreach>
    ORDER BY id
  </select>

  <select id="search" resultType="io.yeshql.benchmarks.shop.Rows$Product">
    SELECT * FROM products WHERE id > #{after,jdbcType=BIGINT}
    <if test="category != null">AND category = #{category,jdbcType=INTEGER}</if>
    <if test="maxPrice != null">AND price &lt;= #{maxPrice,jdbcType=NUMERIC}</if>
    <if test="inStock">AND in_stock</if>
    ORDER BY id LIMIT 10
  </select>

  <select id="authors" resultMap="author" resultOrdered="true">
    SELECT a.id, a.name, a.born, b.id AS books_id, b.title AS books_title, b.published AS books_published
    FROM authors a LEFT JOIN books b ON b.author_id = a.id
    WHERE a.id BETWEEN #{first,jdbcType=BIGINT} AND #{last,jdbcType=BIGINT} ORDER BY a.id, b.id
  </select>
</mapper>
