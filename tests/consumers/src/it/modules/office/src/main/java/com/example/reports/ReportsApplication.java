package com.example.reports;

import com.example.billing.InvoicesQueries;
import com.example.reports.queries.GreetingsQueries;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class ReportsApplication {
    public static void main(String[] args) {
        try (var context = SpringApplication.run(ReportsApplication.class, args)) {
            System.out.println("report: "
                    + context.getBean(GreetingsQueries.class).greeting().text() + ", "
                    + context.getBean(InvoicesQueries.class).count() + " invoices");
        }
    }
}
