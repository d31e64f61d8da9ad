/** The syntax and column types of MySQL, and how it describes a statement. */
@NullMarked
package io.yeshql.internal.dialect.mysql;

import org.jspecify.annotations.NullMarked;
