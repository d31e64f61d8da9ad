package io.yeshql.internal.signature;

import java.util.Optional;

/** The application's classes, as the compiler or a class loader knows them. */
public interface JavaClasses {

    /** The class of a type, with the type's arguments in place of its variables; empty for primitives and arrays. */
    Optional<JavaClass> find(JavaType type);
}
