package com.example.notes

import io.yeshql.QueryFile

@JvmInline
value class NoteId(val value: Long)

data class Note(val id: NoteId, val title: String, val body: String? = "not loaded")

@QueryFile("notes")
interface Notes {
    fun find(id: NoteId): Note?

    fun newest(limit: Int = 10): List<Note>

    fun latest(): Note? = newest(1).firstOrNull()
}
