/** What is special about MariaDB in a build. */
@NullMarked
package io.yeshql.build.internal.dialect.mariadb;

import org.jspecify.annotations.NullMarked;
