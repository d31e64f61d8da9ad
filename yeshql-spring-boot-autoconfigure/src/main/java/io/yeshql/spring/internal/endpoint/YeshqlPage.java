package io.yeshql.spring.internal.endpoint;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.web.WebEndpointResponse;
import org.springframework.boot.actuate.endpoint.web.annotation.EndpointWebExtension;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.MimeType;

/**
 * Gives a browser a page at each of the endpoint's URLs. The page holds no data: its script fetches the JSON. Scripts
 * and styles are served below the endpoint, so its security rules cover them and nothing needs to be inline.
 */
@EndpointWebExtension(endpoint = YeshqlEndpoint.class)
public class YeshqlPage {
    private static final String HTML = "text/html";
    private static final String FOLDER = "io/yeshql/spring/internal/endpoint/page/";
    private static final Pattern ASSET = Pattern.compile("[a-z]+\\.([a-z]+)");
    private static final Map<String, MimeType> TYPES = Map.of(
            "js", MimeType.valueOf("text/javascript;charset=UTF-8"),
            "css", MimeType.valueOf("text/css;charset=UTF-8"),
            "svg", MimeType.valueOf("image/svg+xml"));

    private final YeshqlEndpoint endpoint;
    private final Supplier<String> path;

    /** The path is the endpoint's own, below Actuator's base path. */
    YeshqlPage(YeshqlEndpoint endpoint, Supplier<String> path) {
        this.endpoint = endpoint;
        this.path = path;
    }

    @ReadOperation(produces = HTML)
    public WebEndpointResponse<String> catalogPage() throws IOException {
        String own = path.get();
        String segment = URLEncoder.encode(own.substring(own.lastIndexOf('/') + 1), StandardCharsets.UTF_8);
        return page(segment.isEmpty() ? "." : "./" + segment.replace("+", "%20"), true);
    }

    @ReadOperation(produces = HTML)
    public WebEndpointResponse<String> filePage(@Selector String file) throws IOException {
        return page(".", endpoint.file(file) != null);
    }

    @ReadOperation(produces = HTML)
    public WebEndpointResponse<String> queryPage(@Selector String file, @Selector String query) throws IOException {
        return page("..", endpoint.query(file, query) != null);
    }

    /** {@code page/assets/main.js}: three segments, since one is a file and two are a query. */
    @ReadOperation(produces = {"text/javascript", "text/css", "image/svg+xml"})
    public WebEndpointResponse<Resource> asset(@Selector String page, @Selector String assets, @Selector String name) {
        Matcher plain = ASSET.matcher(name);
        MimeType type =
                page.equals("page") && assets.equals("assets") && plain.matches() ? TYPES.get(plain.group(1)) : null;
        return type != null && resource(name).exists()
                ? new WebEndpointResponse<>(resource(name), type)
                : new WebEndpointResponse<>(WebEndpointResponse.STATUS_NOT_FOUND);
    }

    /** Links are relative, so that they hold under any base path, port or proxy. */
    private static WebEndpointResponse<String> page(String toEndpoint, boolean found) throws IOException {
        return new WebEndpointResponse<>(
                resource("page.html").getContentAsString(StandardCharsets.UTF_8).replace("{endpoint}", toEndpoint),
                found ? WebEndpointResponse.STATUS_OK : WebEndpointResponse.STATUS_NOT_FOUND);
    }

    private static Resource resource(String name) {
        return new ClassPathResource(FOLDER + name, YeshqlPage.class.getClassLoader());
    }

    /** Actuator itself registers the types that operations return. */
    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader classLoader) {
            hints.resources().registerPattern(FOLDER + "*");
        }
    }
}
