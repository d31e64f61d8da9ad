/** How values and calls reach MariaDB. */
@NullMarked
package io.yeshql.spring.internal.dialect.mariadb;

import org.jspecify.annotations.NullMarked;
