package com.example.library;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.data.web.config.EnableSpringDataWebSupport;

@EnableSpringDataWebSupport
@SpringBootApplication
public class LibraryApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(LibraryApplication.class, arguments);
    }

    @EventListener
    void printAddresses(ApplicationReadyEvent ready) {
        String port = ready.getApplicationContext().getEnvironment().getProperty("local.server.port");
        if (port != null) {
            System.out.print("""

                    The library is open:
                      HOST/actuator/yeshql   every query, with its SQL and docs
                      HOST/books?genre=SCIENCE_FICTION&available=true&sort=published,desc
                      HOST/authors
                      HOST/loans/overdue
                      curl -X POST 'HOST/loans?book=1&card=A-100'

                    """.replace("HOST", "http://localhost:" + port));
        }
    }
}
