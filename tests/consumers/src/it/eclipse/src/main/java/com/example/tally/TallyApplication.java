package com.example.tally;

import com.example.tally.queries.SumsQueries;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class TallyApplication {
    TallyApplication(SumsQueries sums, Labels labels) {
        System.out.println(
                sums.add(1, 2) + " " + labels.texts(labels.label("one").orElseThrow()));
    }

    public static void main(String[] arguments) {
        SpringApplication.run(TallyApplication.class, arguments).close();
    }
}
