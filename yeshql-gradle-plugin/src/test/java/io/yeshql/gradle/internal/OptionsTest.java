package io.yeshql.gradle.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.gradle.YeshqlExtension;
import java.beans.Introspector;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Against the descriptor of the Maven plugin. */
class OptionsTest {

    @Test
    void theExtensionHasTheMavenPluginsOptionsAndNoOthers() throws Exception {
        assertThat(Stream.of(YeshqlExtension.class.getMethods())
                        .map(getter ->
                                Introspector.decapitalize(getter.getName().substring(3))))
                .hasSameElementsAs(select("//parameter[editable='true']/name").stream()
                        .map(Element::getTextContent)
                        .toList());
    }

    @Test
    void theyHaveTheSamePropertiesAndDefaults() throws Exception {
        Stream<String> gradle = Option.ALL.stream()
                .map(each -> each.name() + " ${" + each.property() + "} " + Objects.toString(each.usual(), ""));
        assertThat(Stream.concat(gradle, Stream.of("skip ${" + Option.SKIP_PROPERTY + "} false")))
                .hasSameElementsAs(select("//mojo[goal!='help']/configuration/*[text()]").stream()
                        .map(each -> each.getTagName() + " " + each.getTextContent() + " "
                                + each.getAttribute("default-value"))
                        .toList());
    }

    private static List<Element> select(String path) throws Exception {
        List<Element> found = new ArrayList<>();
        for (URL url : Collections.list(OptionsTest.class.getClassLoader().getResources("META-INF/maven/plugin.xml"))) {
            var descriptor = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(url.toString());
            NodeList nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(path, descriptor, XPathConstants.NODESET);
            for (int i = 0; i < nodes.getLength(); i++) {
                found.add((Element) nodes.item(i));
            }
        }
        return found;
    }
}
