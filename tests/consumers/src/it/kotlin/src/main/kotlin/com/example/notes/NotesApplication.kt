package com.example.notes

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.runApplication

@SpringBootApplication
class NotesApplication

fun main(arguments: Array<String>) {
    runApplication<NotesApplication>(*arguments).use { println(it.getBean(Desk::class.java).work()) }
}
