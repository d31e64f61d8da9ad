package com.example.stock;

public record Money(long euros, int cents) {}
