package com.example.desk;

import com.example.billing.InvoicesQueries;
import com.example.billing.Reminders;
import com.example.desk.queries.GreetingsQueries;
import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

@Component
record Desk(InvoicesQueries invoices, Reminders reminders, Notes notes, GreetingsQueries greetings)
        implements CommandLineRunner {
    @Override
    public void run(String... args) {
        invoices.add(1, "Ada", "open");
        invoices.add(2, "Ada", "paid");
        notes.write(1, new Notes.Note(30));
        try {
            notes.writeAndRegret(1, new Notes.Note(99));
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage() + ": " + notes.text(1));
        }
        System.out.println("due: " + reminders.due("paid", "Ada"));
        System.out.println("greeting: " + greetings.greeting());
    }
}
