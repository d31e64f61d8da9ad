package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.signature.MethodFit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file that was parsed ahead of time with no error or warning, for a dialect that was a guess.
 *
 * @param fits of its interface's methods; null where they are still to be checked
 */
record Draft(Dialect dialect, FileDefinition file, @Nullable List<MethodFit> fits) {}
