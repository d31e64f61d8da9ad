package com.example.cases

import com.example.notes.NotesApplication
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.springframework.boot.runApplication

class VerificationTest {
    @Test
    fun `start-up holds a value class against its column`() {
        assertThatThrownBy { runApplication<NotesApplication>("--spring.sql.init.schema-locations=classpath:dates.sql") }
            .hasStackTraceContaining("query 'newest': column 'ID' (DATE) cannot be read as NoteId")
            .hasStackTraceContaining("query 'find': :id: the database expects DATE there, not NoteId")
    }
}
