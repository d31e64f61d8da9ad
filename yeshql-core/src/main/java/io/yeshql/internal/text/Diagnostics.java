package io.yeshql.internal.text;

import io.yeshql.QueryFileException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects mistakes, so that a user sees all of them at once. The same one is kept once. */
public final class Diagnostics {

    private static final Comparator<Diagnostic> BY_PLACE = Comparator.comparing(
                    (Diagnostic each) -> each.at().source().path())
            .thenComparingInt(each -> each.at().offset());

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private int errorCount;

    public void error(Location at, String message) {
        add(Diagnostic.error(at, message));
    }

    public void warning(Location at, String message) {
        add(Diagnostic.warning(at, message));
    }

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
        if (diagnostic.isError()) {
            errorCount++;
        }
    }

    /** Grows with every error reported, so that a step can tell whether it added one. */
    public int errorCount() {
        return errorCount;
    }

    public boolean hasErrors() {
        return errorCount > 0;
    }

    public List<Diagnostic> all() {
        return found.isEmpty() ? List.of() : found.stream().sorted(BY_PLACE).toList();
    }

    public List<Diagnostic> errors() {
        return all().stream().filter(Diagnostic::isError).toList();
    }

    public List<Diagnostic> warnings() {
        return all().stream().filter(each -> !each.isError()).toList();
    }

    public void throwIfErrors() {
        if (hasErrors()) {
            throw new QueryFileException(render(errors()));
        }
    }

    static String render(List<Diagnostic> errors) {
        return errors.stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
    }
}
