package com.example.billing;

/** Compiles only if a query file of the tests gets its interface. */
record Fixtures(FixturesQueries queries) {}
