package io.yeshql.contract.library;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.resilience.annotation.EnableResilientMethods;

/** The application that every test runs. Queries that only some databases take are in the packages beside this one. */
@SpringBootApplication
@EnableResilientMethods
public class LibraryApplication {}
