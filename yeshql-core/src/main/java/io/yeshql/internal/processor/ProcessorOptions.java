package io.yeshql.internal.processor;

import io.yeshql.internal.text.SourceDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Messager;
import javax.lang.model.SourceVersion;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The {@code -Ayeshql.…} options.
 *
 * @param directories the queries folders; none means the one in the class output
 * @param basePackage where to generate, in place of {@code <application package>.queries}
 */
record ProcessorOptions(List<Path> directories, @Nullable String basePackage, Charset encoding, long maxFileSize) {

    static final String DIRECTORY = "yeshql.directory";
    private static final String PACKAGE = "yeshql.package";
    private static final String ENCODING = "yeshql.encoding";
    private static final String MAX_FILE_SIZE = "yeshql.maxFileSize";
    static final Set<String> NAMES = Set.of(DIRECTORY, PACKAGE, ENCODING, MAX_FILE_SIZE);

    private static final Pattern SIZE = Pattern.compile("([1-9][0-9]{0,9}) ?(B|KB|MB)?");

    /** Empty when an option is wrong, which is reported. */
    static Optional<ProcessorOptions> parse(Map<String, String> given, Messager messager) {
        Reader reader = new Reader(given, new ArrayList<>());
        ProcessorOptions options = new ProcessorOptions(
                reader.read(DIRECTORY, "folders that exist, with commas between", ProcessorOptions::folders)
                        .orElse(List.of()),
                reader.read(PACKAGE, "a package name", name -> Optional.of(name).filter(SourceVersion::isName))
                        .orElse(null),
                reader.read(ENCODING, "a character set, such as UTF-8", name -> Optional.of(Charset.forName(name)))
                        .orElse(StandardCharsets.UTF_8),
                reader.read(MAX_FILE_SIZE, "a size, such as 4MB", ProcessorOptions::bytes)
                        .orElse(SourceDecoder.DEFAULT_MAX_BYTES));
        reader.mistakes().forEach(mistake -> messager.printMessage(Kind.ERROR, mistake));
        return reader.mistakes().isEmpty() ? Optional.of(options) : Optional.empty();
    }

    private static Optional<List<Path>> folders(String list) {
        List<String> names =
                Arrays.stream(list.split(",", -1)).map(String::strip).toList();
        return Optional.of(names.stream().map(Path::of).toList())
                .filter(folders -> !names.contains("") && folders.stream().allMatch(Files::isDirectory));
    }

    private static Optional<Long> bytes(String size) {
        Matcher matcher = SIZE.matcher(size.toUpperCase(Locale.ROOT));
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int shift = "MB".equals(matcher.group(2)) ? 20 : "KB".equals(matcher.group(2)) ? 10 : 0;
        return Optional.of(Long.parseLong(matcher.group(1)) << shift);
    }

    private record Reader(Map<String, String> given, List<String> mistakes) {

        <T> Optional<T> read(String name, String expected, Function<String, Optional<T>> parser) {
            if (!given.containsKey(name)) {
                return Optional.empty();
            }
            String text = Objects.requireNonNullElse(given.get(name), "").strip();
            Optional<T> value;
            try {
                value = parser.apply(text);
            } catch (IllegalArgumentException e) {
                value = Optional.empty();
            }
            if (value.isEmpty()) {
                mistakes.add("the option -A" + name + " takes " + expected + ", not '" + text + "'");
            }
            return value;
        }
    }
}
