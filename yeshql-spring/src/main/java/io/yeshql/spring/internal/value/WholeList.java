package io.yeshql.spring.internal.value;

/** Sends the list of an {@code IN (…)} as one array, so that one statement serves every size. */
@FunctionalInterface
public interface WholeList {
    /** For the placeholder that stands for its elements. The binder takes an array of built-in values and texts. */
    Binding at(Placement placement);
}
