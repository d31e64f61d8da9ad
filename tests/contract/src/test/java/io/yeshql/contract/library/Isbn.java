package io.yeshql.contract.library;

/** A typed id that checks its value. */
public record Isbn(String digits) {
    public Isbn {
        if (!digits.startsWith("978")) {
            throw new IllegalArgumentException("not an ISBN");
        }
    }
}
