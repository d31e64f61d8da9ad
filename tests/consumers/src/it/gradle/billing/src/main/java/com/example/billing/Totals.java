package com.example.billing;

import io.yeshql.QueryFile;

@QueryFile("totals")
public interface Totals {
    long total();
}
