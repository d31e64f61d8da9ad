package io.yeshql.contract.library;

/** Stored as a number of cents, by {@link MoneyCodec}. */
public record Money(long units, int cents) {}
