package io.yeshql.contract.library;

/** Filled through its setters. */
public class AuthorBean {
    private long id;
    private String city = "never set";

    public long getId() {
        return id;
    }

    public void setId(long id) {
        this.id = id;
    }

    public String getCity() {
        return city;
    }

    public AuthorBean setCity(String city) {
        this.city = city;
        return this;
    }
}
