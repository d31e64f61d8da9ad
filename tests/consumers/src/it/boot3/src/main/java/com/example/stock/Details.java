package com.example.stock;

import java.time.LocalDate;

public record Details(LocalDate bestBefore) {}
