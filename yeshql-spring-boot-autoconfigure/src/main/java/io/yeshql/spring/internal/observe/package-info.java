/** What is recorded about calls: log lines, counters and Micrometer observations. None of it sees an argument. */
@NullMarked
package io.yeshql.spring.internal.observe;

import org.jspecify.annotations.NullMarked;
