package com.example.cases

import io.yeshql.InlineQuery
import io.yeshql.QueryFile
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class DefaultValuesTest {
    data class Tag(val id: Int, val label: String, val weight: Int = 1)

    data class Post(val id: Int, val title: String = "post $id", val tags: List<Tag> = emptyList())

    data class Settings(var theme: String? = "dark", var size: Int = 12)

    @QueryFile
    interface Posts {
        @InlineQuery("SELECT 1 AS id")
        fun bare(): Post

        @InlineQuery("SELECT 'a' AS title")
        fun withoutId(): Post

        @InlineQuery("SELECT 1 AS id, CAST(NULL AS varchar) AS title")
        fun untitled(): Post

        @InlineQuery("SELECT 1 AS id, 5 AS tags_id, 'x' AS tags_label")
        fun prefixed(): Post

        @InlineQuery("SELECT 1 AS id, 'a' AS title, 5 AS id, 'x' AS label, 3 AS weight")
        fun inRuns(): Post

        @InlineQuery("SELECT CAST(NULL AS varchar) AS theme")
        fun settings(): Settings

        @InlineQuery("SELECT 1 AS other")
        fun nothingFits(): Settings
    }

    private val posts = bind<Posts>()

    @Test
    fun `a default serves for a column that is not selected, and never for NULL`() {
        assertThat(posts.bare()).isEqualTo(Post(1, "post 1"))
        assertThat(posts.settings()).isEqualTo(Settings(null, 12))
        assertFails("'title'", "NULL") { posts.untitled() }
    }

    @Test
    fun `a default hides no children`() {
        assertThat(posts.prefixed()).isEqualTo(Post(1, tags = listOf(Tag(5, "x"))))
        assertThat(posts.inRuns()).isEqualTo(Post(1, "a", listOf(Tag(5, "x", 3))))
    }

    @Test
    fun `a missing column is still an error where no default serves, or only defaults would`() {
        assertFails("'id'") { posts.withoutId() }
        assertFails("'theme'") { posts.nothingFits() }
    }
}
