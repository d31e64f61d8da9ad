package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The name of a query file, and the Java names that follow from it.
 *
 * @param name such as {@code billing.invoices} for {@code queries/billing/invoices.sql}
 */
public record FileName(String name) {

    private static final String EXTENSION = ".sql";
    private static final String SUFFIX = "Queries";

    public FileName {
        // Some file systems keep an accent apart from its letter, which Java source does not.
        name = Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** From a path below the queries folder, such as {@code billing/invoices.sql}. */
    public static FileName ofPath(String path) {
        String stem = isQueryFile(path) ? path.substring(0, path.length() - EXTENSION.length()) : path;
        return new FileName(stem.replace('/', '.').replace('\\', '.'));
    }

    public static FileName of(String dottedName) {
        return new FileName(dottedName);
    }

    /** Whether a path ends in {@code .sql}, in any case. */
    public static boolean isQueryFile(String path) {
        return path.regionMatches(true, path.length() - EXTENSION.length(), EXTENSION, 0, EXTENSION.length());
    }

    /** Whether a path below the queries folder is hidden, as are the locks and metadata of editors and macOS. */
    public static boolean isHidden(String path) {
        return ("/" + path).contains("/.");
    }

    /** The bean of an interface that has no file: its simple name, uncapitalised as Spring does it. */
    public static String beanNameOf(Class<?> inlineOnlyInterface) {
        String simple = inlineOnlyInterface.getSimpleName();
        boolean acronym = simple.length() > 1 && Character.isUpperCase(simple.charAt(1));
        return acronym ? simple : Character.toLowerCase(simple.charAt(0)) + simple.substring(1);
    }

    /** Reports each file that would take another's name, bean or interface. */
    public static void checkDistinct(Map<Source, FileName> files, Diagnostics diagnostics) {
        Map<String, Source> owners = new HashMap<>();
        List<Map.Entry<Source, FileName>> entries = new ArrayList<>(files.entrySet());
        entries.sort(Comparator.comparing(entry -> entry.getKey().path()));
        for (Map.Entry<Source, FileName> entry : entries) {
            FileName file = entry.getValue();
            for (String claim : List.of(
                    "the name '" + file.name + "'",
                    "the interface " + file.qualifiedInterface(""),
                    "the bean '" + file.beanName() + "'")) {
                // Letter case alone does not tell class files apart on every file system.
                String key = claim.startsWith("the bean") ? claim : claim.toLowerCase(Locale.ROOT);
                Source owner = owners.putIfAbsent(key, entry.getKey());
                if (owner != null) {
                    diagnostics.error(
                            entry.getKey().at(0),
                            "this file and " + owner.path() + " would both have " + claim + "; rename one of them");
                    break;
                }
            }
        }
    }

    /** {@code billingInvoicesQueries}. */
    public String beanName() {
        String stem = Names.camelCase(name);
        return stem.isEmpty() ? "queries" : stem + SUFFIX;
    }

    /** {@code InvoicesQueries}. */
    public String interfaceName() {
        return JavaNames.identifier(Names.pascalCase(name.substring(name.lastIndexOf('.') + 1)) + SUFFIX);
    }

    /** {@code billing}, or nothing for a file directly in the queries folder. */
    public String subPackage() {
        List<String> segments = List.of(name.split("\\.", -1));
        return segments.subList(0, segments.size() - 1).stream()
                .map(folder -> JavaNames.identifier(Names.key(folder)))
                .collect(Collectors.joining("."));
    }

    /** The package of the generated interface, below one such as {@code com.acme.queries}. */
    public String packageIn(String basePackage) {
        return join(basePackage, subPackage());
    }

    /** {@code com.acme.queries.billing.InvoicesQueries}. */
    public String qualifiedInterface(String basePackage) {
        return join(packageIn(basePackage), interfaceName());
    }

    /** The usual path below the queries folder. */
    public String path() {
        return name.replace('.', '/') + EXTENSION;
    }

    private static String join(String outer, String inner) {
        return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + "." + inner;
    }
}
