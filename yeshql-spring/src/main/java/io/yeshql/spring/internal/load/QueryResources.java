package io.yeshql.spring.internal.load;

import io.yeshql.internal.signature.FileName;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.UrlResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.StringUtils;

/** Finds query files. A file's name is its path below the fixed part of the location that matched it. */
public final class QueryResources {
    public static final String DEFAULT_LOCATION = "classpath*:queries/**/*.sql";

    private static final Pattern BARE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** Where Maven, Gradle, IntelliJ and Eclipse put test resources. */
    private static final List<String> TEST_OUTPUTS =
            List.of("/test-classes/", "/resources/test/", "/out/test/resources/", "/bin/test/");

    private QueryResources() {}

    public static List<QueryResource> find(ResourceLoader loader, List<String> locations) {
        AntPathMatcher anyCase = new AntPathMatcher();
        anyCase.setCaseSensitive(false);
        PathMatchingResourcePatternResolver resolver = new PathMatchingResourcePatternResolver(loader);
        resolver.setPathMatcher(anyCase);
        Map<String, QueryResource> found = new LinkedHashMap<>();
        for (String location : locations) {
            try {
                find(resolver, asPattern(location), found);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot search " + location + " for query files", e);
            }
        }
        return withTestFilesFirst(found).stream()
                .sorted(Comparator.comparing(each -> each.name().name()))
                .toList();
    }

    /**
     * A test resource takes the place of the file with its path, as it does for any other resource. Two libraries that
     * share a path are still both found, and reported, because their order on the class path is nobody's choice.
     */
    private static List<QueryResource> withTestFilesFirst(Map<String, QueryResource> byAddress) {
        Set<String> inTests = byAddress.entrySet().stream()
                .filter(file -> isTestResource(file.getKey(), file.getValue()))
                .map(file -> file.getValue().path())
                .collect(Collectors.toSet());
        return byAddress.entrySet().stream()
                .filter(file ->
                        !inTests.contains(file.getValue().path()) || isTestResource(file.getKey(), file.getValue()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static boolean isTestResource(String address, QueryResource file) {
        return TEST_OUTPUTS.stream().anyMatch(output -> address.endsWith(output + file.path()));
    }

    /** A folder stands for every query file below it. */
    private static String asPattern(String location) {
        String path = location.substring(location.indexOf(':') + 1);
        return path.contains("*") || path.contains("?") || FileName.isQueryFile(path)
                ? location
                : StringUtils.trimTrailingCharacter(location, '/') + "/**/*.sql";
    }

    private static void find(
            PathMatchingResourcePatternResolver resolver, String pattern, Map<String, QueryResource> found)
            throws IOException {
        int scheme = pattern.indexOf(':') + 1;
        int fixed = scheme;
        for (int i = scheme; i < pattern.length() && "*?".indexOf(pattern.charAt(i)) < 0; i++) {
            fixed = pattern.charAt(i) == '/' ? i + 1 : fixed;
        }
        List<String> roots = new ArrayList<>();
        for (Resource root : resolver.getResources(pattern.substring(0, fixed))) {
            if (root.exists()) {
                roots.add(StringUtils.trimTrailingCharacter(addressOf(root), '/') + "/");
            }
        }
        String folder = pattern.substring(scheme, fixed);
        String shown = pattern.startsWith("classpath") ? StringUtils.trimLeadingCharacter(folder, '/') : folder;
        for (Resource match : roots.isEmpty() ? new Resource[0] : resolver.getResources(pattern)) {
            Resource file = wellFormed(match);
            if (file.isFile() ? file.getFile().isFile() : file.exists()) {
                String address = addressOf(file);
                String relative = address.substring(endOfRoot(address, roots, shown));
                if (!FileName.isHidden(relative)) {
                    found.putIfAbsent(address, new QueryResource(FileName.ofPath(relative), shown + relative, file));
                }
            }
        }
    }

    /** Spring leaves a percent sign in the name of a jar's entry as it is, which makes a URL that cannot be opened. */
    private static Resource wellFormed(Resource resource) throws IOException {
        if (resource instanceof UrlResource) {
            Matcher bare = BARE_PERCENT.matcher(resource.getURL().toString());
            if (bare.find()) {
                return new UrlResource(bare.replaceAll("%25"));
            }
        }
        return resource;
    }

    private static int endOfRoot(String address, List<String> roots, String folder) {
        int longest = roots.stream()
                .filter(address::startsWith)
                .mapToInt(String::length)
                .max()
                .orElse(-1);
        if (longest >= 0) {
            return longest;
        }
        // A symbolic link, or a class loader that spells one place in two ways.
        int inside = folder.isEmpty() ? -1 : address.lastIndexOf("/" + folder);
        return inside < 0 ? address.lastIndexOf('/') + 1 : inside + 1 + folder.length();
    }

    private static String addressOf(Resource resource) throws IOException {
        if (resource.isFile()) {
            return resource.getFile()
                    .toPath()
                    .toAbsolutePath()
                    .normalize()
                    .toString()
                    .replace(File.separatorChar, '/');
        }
        String url = resource.getURL().toString();
        try {
            return StringUtils.uriDecode(url, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return url;
        }
    }
}
