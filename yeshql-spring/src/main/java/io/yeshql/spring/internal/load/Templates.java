package io.yeshql.spring.internal.load;

import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** The application's templates. */
public interface Templates {
    /**
     * The name of the bean that a file runs on, or empty after reporting why there is none.
     *
     * @param wanted the name that the file gives, or nothing
     * @param named every name that any file gives
     */
    Optional<String> choose(String wanted, Set<String> named, Location at, Diagnostics diagnostics);

    NamedParameterJdbcTemplate get(String name);
}
