package io.yeshql.contract.library;

/** A typed id. */
public record BookId(long value) {}
