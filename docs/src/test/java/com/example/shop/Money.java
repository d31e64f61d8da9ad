package com.example.shop;

public record Money(long euros, int cents) {}
