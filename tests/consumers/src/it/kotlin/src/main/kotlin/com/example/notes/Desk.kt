package com.example.notes

import com.example.notes.queries.DraftsQueries
import org.springframework.stereotype.Service
import kotlin.reflect.typeOf

@Service
class Desk(private val drafts: DraftsQueries) {
    fun work(): String {
        drafts.addDraft("Plan", null)
        val draft = drafts.drafts().first()
        val length: Int = draft.title.length + (draft.body?.length ?: 0)
        return "$length letters, ${seenAs(draft.title)}, ${seenAs(draft.body)}, ${seenAs(drafts.drafts())}"
    }
}

/** The type that the compiler gave an expression. One of unknown nullness would end in `!`. */
private inline fun <reified T> seenAs(value: T) = typeOf<T>().toString()
