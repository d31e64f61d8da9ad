package io.yeshql.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;

/** The main classes of every published module. */
final class Product {
    static final String CORE = "io.yeshql.internal.";
    static final String SPRING = "io.yeshql.spring.internal.";
    static final String BUILD = "io.yeshql.build.internal.";

    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.yeshql");

    private Product() {}
}
