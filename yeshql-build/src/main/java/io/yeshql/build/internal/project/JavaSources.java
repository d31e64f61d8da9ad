package io.yeshql.build.internal.project;

import io.yeshql.build.internal.database.SetupException;
import io.yeshql.internal.signature.FileName;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the generator must know of sources that are not compiled yet.
 *
 * @param applications the packages that hold a Spring Boot application
 * @param handWritten the query files that have an interface, each with its name, taken to be a top-level type's
 */
public record JavaSources(SortedSet<String> applications, SortedMap<String, String> handWritten) {

    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\\n]*+|/\\*.*?\\*/|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"|'(?:[^'\\\\\\n]|\\\\.)++'"
                    + "|(\"(?:[^\"\\\\\\n]++|\\\\.)*+\")",
            Pattern.DOTALL);
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([^\\s;]+)");
    private static final Pattern APPLICATION = Pattern.compile("@(?:[\\w.]+\\.)?SpringBootApplication\\b");
    private static final Pattern QUERY_FILE = Pattern.compile("@(?:io\\.yeshql\\.)?QueryFile\\s*\\(([^)]*)\\)");
    private static final Pattern INTERFACE = Pattern.compile("\\binterface\\s+(\\p{javaJavaIdentifierPart}+)");
    private static final Pattern VALUE = Pattern.compile("(?:^|\\bvalue\\s*=)\\s*+([^,=]+?)\\s*(?:,|$)");

    public static JavaSources scan(List<Path> roots, Charset encoding) throws IOException {
        JavaSources found = new JavaSources(new TreeSet<>(), new TreeMap<>());
        for (Path root : roots.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : all.filter(JavaSources::isSource).toList()) {
                    String text = new String(Files.readAllBytes(file), encoding);
                    if (text.contains("QueryFile") || text.contains("SpringBootApplication")) {
                        found.read(file, text);
                    }
                }
            }
        }
        return found;
    }

    private static boolean isSource(Path path) {
        return (path.toString().endsWith(".java") || path.toString().endsWith(".kt")) && Files.isRegularFile(path);
    }

    private void read(Path file, String text) {
        String code = NOT_CODE.matcher(text)
                .replaceAll(match -> match.group(1) == null
                        ? " "
                        : Matcher.quoteReplacement(match.group(1).replace('@', ' ')));
        Matcher declared = PACKAGE.matcher(code);
        String packageName = declared.find() ? declared.group(1) : "";
        if (APPLICATION.matcher(code).find()) {
            applications.add(packageName);
        }
        Matcher annotation = QUERY_FILE.matcher(code);
        // Another tool's output, or the annotation processor's from before this plugin was added.
        while (!code.contains("@GeneratedQueries") && annotation.find()) {
            Matcher value = VALUE.matcher(annotation.group(1));
            if (!value.find()) {
                continue;
            }
            if (!value.group(1).matches("\"[^\"]*\"")) {
                throw new SetupException(file + ": write the name in @QueryFile as a string literal. The plugin reads"
                        + " it before anything is compiled, to leave that query file alone.");
            }
            Matcher type = INTERFACE.matcher(code);
            if (type.find(annotation.end())) {
                handWritten.put(
                        FileName.of(value.group(1).replace("\"", "")).name(),
                        packageName.isEmpty() ? type.group(1) : packageName + "." + type.group(1));
            }
        }
    }

    /** As the annotation processor has it: below each application, except one inside another's package. */
    public List<String> queryPackages() {
        List<String> prefixes = applications.stream()
                .map(name -> name.isEmpty() ? "" : name + ".")
                .toList();
        return prefixes.stream()
                .filter(prefix -> prefixes.stream().filter(prefix::startsWith).count() == 1)
                .map(prefix -> prefix + "queries")
                .toList();
    }
}
