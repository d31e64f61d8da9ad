package io.yeshql.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import javax.annotation.processing.Processor;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The names that users write in their properties and build files. */
class SettingsTest {
    private final Surface surface = new Surface();

    @Test
    void everySettingIsKept() throws Exception {
        autoConfigurations();
        properties();
        processorOptions();
        goals();
        new Baseline("settings").check(surface);
    }

    /** Users exclude them by name. */
    private void autoConfigurations() throws IOException {
        for (Resource file :
                resources("META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports")) {
            file.getContentAsString(UTF_8)
                    .lines()
                    .filter(name -> name.startsWith("io.yeshql.")
                            && new ClassPathResource(name.replace('.', '/') + ".class").exists())
                    .forEach(name -> surface.offer("auto-configurations", name));
        }
    }

    private void properties() throws IOException, ClassNotFoundException {
        for (Resource file : resources("META-INF/spring-configuration-metadata.json")) {
            for (JsonNode property :
                    JsonMapper.shared().readTree(file.getContentAsByteArray()).path("properties")) {
                if (property.path("name").asString().contains("yeshql")) {
                    property(property);
                }
            }
        }
    }

    private void property(JsonNode property) throws ClassNotFoundException {
        String owner = "property " + property.path("name").asString();
        String type = property.path("type").asString("");
        surface.offer(
                owner, "defaults to " + (property.has("defaultValue") ? property.get("defaultValue") : "nothing"));
        // One of our own enums may move or be renamed, since users write only its values.
        if (type.startsWith("io.yeshql.") && Class.forName(type).isEnum()) {
            for (Object value : Class.forName(type).getEnumConstants()) {
                surface.offer(owner, "takes " + ((Enum<?>) value).name().toLowerCase(Locale.ROOT));
            }
        } else {
            surface.offer(owner, "takes " + type);
        }
    }

    private void processorOptions() {
        for (Processor processor : ServiceLoader.load(Processor.class)) {
            String owner = "processor " + processor.getClass().getName();
            processor.getSupportedOptions().forEach(option -> surface.offer(owner, option));
        }
    }

    private void goals() throws Exception {
        for (Resource file : resources("META-INF/maven/plugin.xml")) {
            try (InputStream in = file.getInputStream()) {
                Element plugin = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(in)
                        .getDocumentElement();
                for (Element mojo : all(plugin, "mojo")) {
                    String owner = "goal " + text(plugin, "goalPrefix") + ":" + text(mojo, "goal");
                    surface.offer(owner, "runs in " + text(mojo, "phase"));
                    all(mojo, "parameter").stream()
                            .filter(parameter -> text(parameter, "editable").equals("true"))
                            .forEach(parameter ->
                                    option(owner, parameter, DomUtils.getChildElementByTagName(mojo, "configuration")));
                }
            }
        }
    }

    private void option(String owner, Element parameter, Element configuration) {
        String name = text(parameter, "name");
        surface.offer(owner, "<" + name + "> takes " + text(parameter, "type"));
        if (text(parameter, "required").equals("true")) {
            surface.demand(owner, "<" + name + ">");
        }
        for (Element source : all(configuration, name)) {
            if (!source.getTextContent().isEmpty()) {
                surface.offer(owner, "<" + name + "> is also " + source.getTextContent());
            }
            if (source.hasAttribute("default-value")) {
                surface.offer(owner, "<" + name + "> defaults to " + source.getAttribute("default-value"));
            }
        }
    }

    private static Resource[] resources(String path) throws IOException {
        return new PathMatchingResourcePatternResolver().getResources("classpath*:" + path);
    }

    private static String text(Element parent, String child) {
        return DomUtils.getChildElementValueByTagName(parent, child);
    }

    private static List<Element> all(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }
}
