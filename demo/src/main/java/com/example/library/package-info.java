/** A lending library. The interfaces in {@code queries} are generated from the files in the resources. */
@NullMarked
package com.example.library;

import org.jspecify.annotations.NullMarked;
