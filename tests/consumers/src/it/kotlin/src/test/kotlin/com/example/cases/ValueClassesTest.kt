package com.example.cases

import io.yeshql.InlineQuery
import io.yeshql.QueryFile
import kotlin.time.Duration
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class ValueClassesTest {
    @JvmInline
    value class Id(val value: Long) {
        init {
            require(value > 0) { "an id is positive" }
        }
    }

    @JvmInline
    value class Code(private val text: String)

    @JvmInline
    value class Owner(val id: Id)

    @JvmInline
    value class Key<T>(val value: T)

    data class Item(val id: Id, val parent: Id?, val code: Code? = Code("none"), val owner: Owner = Owner(Id(9)))

    class Bean {
        var id: Id = Id(1)
    }

    @QueryFile
    interface Items {
        @InlineQuery("SELECT CAST(:id AS bigint) - 1")
        fun before(id: Id): Id

        @InlineQuery("SELECT CAST(:id AS bigint)")
        fun maybe(id: Id?): Id?

        @InlineQuery("SELECT CAST(:code AS varchar)")
        fun code(code: Code?): Code?

        @InlineQuery("SELECT CAST(:owner AS bigint) + CAST(:key AS bigint) + CAST(:id.value AS bigint)")
        fun sum(id: Id, key: Key<Long>, owner: Owner): Owner

        @InlineQuery("SELECT n FROM (VALUES 1, 2, 3) t (n) WHERE n IN (:ids)")
        fun among(ids: List<Id>): List<Id>

        @InlineQuery(
            """SELECT CAST(:item.id AS bigint) AS id, CAST(:item.parent AS bigint) AS parent,
               CAST(:item.code AS varchar) AS code, CAST(:item.owner AS bigint) AS owner"""
        )
        fun copy(item: Item): Item

        @InlineQuery("SELECT 1 AS id, 2 AS parent")
        fun partial(): Item

        @InlineQuery("SELECT 4 AS id")
        fun bean(): Bean

        fun twice(id: Id = Id(5)): Id = before(before(id))
    }

    @QueryFile
    interface Timed {
        @InlineQuery("SELECT :time")
        fun store(time: Duration): Long
    }

    private val items = bind<Items>()

    @Test
    fun `as arguments and results`() {
        assertThat(items.before(Id(3))).isEqualTo(Id(2))
        assertThat(listOf(items.maybe(Id(3)), items.maybe(null))).containsExactly(Id(3), null)
        assertThat(listOf(items.code(Code("a")), items.code(null))).containsExactly(Code("a"), null)
        assertThat(items.sum(Id(1), Key(2), Owner(Id(3)))).isEqualTo(Owner(Id(6)))
        assertThat(items.among(listOf(Id(1), Id(3)))).containsExactly(Id(1), Id(3))
        assertThat(items.twice()).isEqualTo(Id(3))
    }

    @Test
    fun `as properties`() {
        for (item in listOf(Item(Id(1), null, null), Item(Id(1), Id(2), Code("c"), Owner(Id(3))))) {
            assertThat(items.copy(item)).isEqualTo(item)
        }
        assertThat(items.partial()).isEqualTo(Item(Id(1), Id(2)))
        assertThat(items.bean().id).isEqualTo(Id(4))
    }

    @Test
    fun `a value that is read passes the init block`() {
        assertThat(runCatching { items.before(Id(1)) }.exceptionOrNull()).hasStackTraceContaining("an id is positive")
    }

    @Test
    fun `a Duration is not stored as its bits`() {
        assertFails("Duration", "ColumnCodec") { bind<Timed>() }
    }
}
