package com.example.shop;

public record OrderId(long value) {}
