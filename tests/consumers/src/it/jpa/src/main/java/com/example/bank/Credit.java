package com.example.bank;

import lombok.Value;

@Value
public class Credit {
    String owner;
    long amount;
}
