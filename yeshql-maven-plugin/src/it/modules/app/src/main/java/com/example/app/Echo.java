package com.example.app;

import io.yeshql.QueryFile;

@QueryFile("echo")
interface Echo {
    int twice(int number);
}
