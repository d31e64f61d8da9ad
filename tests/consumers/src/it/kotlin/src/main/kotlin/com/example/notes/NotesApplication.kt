package com.example.notes

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.runApplication

@SpringBootApplication
class NotesApplication

fun main(arguments: Array<String>) {
    runApplication<NotesApplication>(*arguments).use {
        println(it.getBean(Desk::class.java).work())
        val notes = it.getBean(Notes::class.java)
        println("${notes.latest()}, ${notes.newest().size}, ${notes.find(NoteId(1))?.body}, ${notes.find(NoteId(2))}")
    }
}
