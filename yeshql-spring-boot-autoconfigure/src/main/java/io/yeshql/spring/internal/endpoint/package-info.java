/**
 * The Actuator endpoint and its page. The components of the {@code …Descriptor} records are the JSON's fields, so they
 * may be added to, but never renamed or removed.
 */
@NullMarked
package io.yeshql.spring.internal.endpoint;

import org.jspecify.annotations.NullMarked;
