package com.example.bank;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class BankApplication {
    public static void main(String[] args) {
        try (var context = SpringApplication.run(BankApplication.class, args)) {
            Bank bank = context.getBean(Bank.class);
            bank.open("Ada", 10);
            try {
                bank.open("Grace", -1);
            } catch (IllegalArgumentException e) {
                System.out.println("refused: " + e.getMessage());
            }
            System.out.println("accounts: " + bank.statements());
        }
    }
}
