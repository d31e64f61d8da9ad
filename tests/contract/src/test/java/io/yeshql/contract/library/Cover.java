package io.yeshql.contract.library;

import java.util.List;

/** Stored as JSON. */
public record Cover(String colour, List<Integer> size) {}
