package com.example.cases

import io.yeshql.spring.ColumnCodec
import io.yeshql.spring.QueryFactory
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate
import org.springframework.jdbc.datasource.DriverManagerDataSource

inline fun <reified T : Any> bind(vararg codecs: ColumnCodec<*>): T =
    QueryFactory(NamedParameterJdbcTemplate(DriverManagerDataSource("jdbc:h2:mem:;DATABASE_TO_LOWER=TRUE")), *codecs)
        .bind(T::class.java)

fun assertFails(vararg words: String, call: () -> Any?) {
    assertThatThrownBy { call() }.isNotInstanceOf(NullPointerException::class.java).hasMessageContainingAll(*words)
}
