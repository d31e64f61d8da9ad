package com.example.cases

import io.yeshql.InlineQuery
import io.yeshql.QueryFile
import java.util.Optional
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.springframework.dao.EmptyResultDataAccessException
import org.springframework.dao.IncorrectResultSizeDataAccessException

class NullnessTest {
    data class Person(val name: String, val email: String?)

    class Bean {
        var name: String = ""
    }

    interface Source<T> {
        @InlineQuery("SELECT CAST(:text AS varchar) AS inherited")
        fun inherited(text: String?): T
    }

    @QueryFile
    interface People : Source<String> {
        @InlineQuery("SELECT 'Ada' AS name, CAST(NULL AS varchar) AS email FROM (VALUES 1, 2) t (n) WHERE n <= :rows")
        fun find(rows: Int): Person?

        @InlineQuery("SELECT 'Ada' AS name, 'a' AS email WHERE false")
        fun get(): Person

        @InlineQuery("SELECT CAST(:number AS int) WHERE :found")
        fun number(found: Boolean, number: Int?): Int?

        @InlineQuery("SELECT 1 WHERE false")
        fun optional(): Optional<Int>

        @InlineQuery("SELECT CAST(NULL AS varchar) AS nick")
        fun name(): String

        @InlineQuery("SELECT CAST(NULL AS varchar) AS nick")
        fun names(): List<String>

        @InlineQuery("SELECT CAST(NULL AS varchar) AS nick")
        fun anyNames(): List<String?>

        @InlineQuery("SELECT CAST(NULL AS varchar) AS name, 'a' AS email")
        fun nameless(): Person

        @InlineQuery("SELECT CAST(NULL AS varchar) AS name")
        fun bean(): Bean
    }

    @QueryFile("headers")
    interface Headers {
        fun maybe(): String?

        fun one(found: Boolean): String?

        fun person(): Person
    }

    @QueryFile("headers")
    interface Strict {
        fun one(found: Boolean): String
    }

    @QueryFile
    interface Suspending {
        @InlineQuery("SELECT 1")
        suspend fun one(): Int
    }

    private val people = bind<People>()

    @Test
    fun `a nullable result is null for no row, and still refuses two`() {
        assertThat(people.find(0)).isNull()
        assertThat(people.find(1)).isEqualTo(Person("Ada", null))
        assertThrows<IncorrectResultSizeDataAccessException> { people.find(2) }
        assertThrows<EmptyResultDataAccessException> { people.get() }
        assertThat(listOf(people.number(false, 1), people.number(true, null), people.number(true, 7)))
            .containsExactly(null, null, 7)
        assertThat(people.optional()).isEmpty()
    }

    @Test
    fun `NULL for a non-null type names the query and the column`() {
        assertFails("name", "'nick'", "NULL") { people.name() }
        assertFails("names", "'nick'", "NULL") { people.names() }
        assertFails("nameless", "'name'", "NULL") { people.nameless() }
        assertFails("bean", "'name'", "NULL") { people.bean() }
        assertFails("'inherited'", "NULL") { people.inherited(null) }
        assertThat(people.anyNames()).containsExactly(null)
    }

    @Test
    fun `a header decides whether there has to be a row`() {
        val headers = bind<Headers>()
        assertThat(headers.maybe()).isNull()
        assertThat(headers.one(true)).isNull()
        assertThrows<EmptyResultDataAccessException> { headers.one(false) }
        assertFails("person", "'name'", "NULL") { headers.person() }
        assertFails("may be null in the header") { bind<Strict>() }
    }

    @Test
    fun `suspend is refused with the reason`() {
        assertFails("Suspending.one", "suspend function", "JDBC blocks") { bind<Suspending>() }
    }
}
