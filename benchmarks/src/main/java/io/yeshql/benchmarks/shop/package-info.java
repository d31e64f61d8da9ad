/** What is measured: a schema, its row types and the workloads. */
@NullMarked
package io.yeshql.benchmarks.shop;

import org.jspecify.annotations.NullMarked;
