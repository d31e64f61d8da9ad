package io.yeshql.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A code block is a quotation from a file that a test compiles or runs, named in a comment above it. */
class PagesTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("(?m)^(.*)\\n+ *```(?:java|sql|xml|kotlin|groovy)\\n((?s:.*?))^ *```");
    private static final Pattern FROM = Pattern.compile("<!-- from: (\\S+) -->");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)");
    private static final Set<String> GAPS = Set.of("...", "// ...", "-- ...", "<!-- ... -->");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyExampleIsQuotedFromItsFileOrMarkedUntested(Path page) throws IOException {
        List<String> faults = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            Matcher from = FROM.matcher(block.group(1).strip());
            if (from.matches()) {
                if (!quotes(block.group(2), Files.readString(ROOT.resolve(from.group(1))))) {
                    faults.add("not in " + from.group(1) + ":\n" + block.group(2));
                }
            } else if (!block.group(1).strip().equals("<!-- untested -->")) {
                faults.add("names no file:\n" + block.group(2));
            }
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as("headings of %s", target).contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Files.readString(ROOT.resolve("README.md")))
                .contains(pages().stream()
                        .skip(1)
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    @Test
    void aQuotationMaySkipLinesOnlyWhereItSaysSo() {
        assertThat(quotes("a\n...\n  c", "a\nb\nc")).isTrue();
        assertThat(quotes("a\nc", "a\nb\nc")).isFalse();
        assertThat(quotes("c\n...\na", "a\nb\nc")).isFalse();
    }

    private static boolean quotes(String block, String file) {
        List<String> rest = linesOf(file);
        List<String> run = new ArrayList<>();
        for (String line : linesOf(block + "\n...")) {
            if (!GAPS.contains(line)) {
                run.add(line);
                continue;
            }
            int start = Collections.indexOfSubList(rest, run);
            if (start < 0) {
                return false;
            }
            rest = rest.subList(start + run.size(), rest.size());
            run.clear();
        }
        return true;
    }

    private static List<String> linesOf(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
