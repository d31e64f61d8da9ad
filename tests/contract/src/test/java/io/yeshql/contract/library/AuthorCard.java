package io.yeshql.contract.library;

/** Filled through its constructor. */
public class AuthorCard {
    public final String name;
    public final String city;

    public AuthorCard(String name, String city) {
        this.name = name;
        this.city = city;
    }
}
