package com.example.bank;

import lombok.Data;

@Data
public class Statement {
    private String owner;
    private long balance;
}
