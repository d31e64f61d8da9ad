/** The syntax and column types of MariaDB, and how it describes a statement. */
@NullMarked
package io.yeshql.internal.dialect.mariadb;

import org.jspecify.annotations.NullMarked;
