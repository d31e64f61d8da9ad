package com.example.stock;

import com.example.stock.queries.ProductsQueries;
import java.time.LocalDate;
import org.springframework.boot.CommandLineRunner;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

@Component
record Delivery(ProductsQueries products) implements CommandLineRunner {
    @Override
    public void run(String... args) {
        Details details = new Details(LocalDate.of(2030, 1, 2));
        products.add(1, new Money(3, 50), details);
        try {
            products.add(1, new Money(4, 0), details);
        } catch (DuplicateKeyException e) {
            System.out.println("refused: " + e.getMessage());
        }
        System.out.println("found: " + products.find(1).orElseThrow());
    }
}
