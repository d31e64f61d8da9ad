package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Outline;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * One step of a plan that PostgreSQL printed with {@code EXPLAIN (VERBOSE, FORMAT XML)}.
 *
 * @param output the expressions that it passes up; none for a step that appends its inputs
 * @param children its inputs, and the plans of sub-queries that hang on it
 */
record PlanNode(Map<String, String> properties, List<List<Node>> output, List<PlanNode> children) {

    /** The plan's top, unless rules have made several statements of one or the text is no XML. */
    static Optional<PlanNode> parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            var builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            List<Element> queries = elements(
                    builder.parse(new InputSource(new StringReader(xml))).getDocumentElement());
            return queries.size() == 1
                    ? elements(queries.get(0)).stream().findFirst().map(PlanNode::of)
                    : Optional.empty();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            // PostgreSQL prints control characters in a literal as they are, which XML forbids.
            return Optional.empty();
        }
    }

    private static PlanNode of(Element plan) {
        Map<String, String> properties = new HashMap<>();
        List<List<Node>> output = new ArrayList<>();
        List<PlanNode> children = new ArrayList<>();
        for (Element part : elements(plan)) {
            switch (part.getTagName()) {
                case "Plans" -> elements(part).forEach(child -> children.add(of(child)));
                case "Output" ->
                    elements(part)
                            .forEach(item -> output.add(Outline.of(item.getTextContent(), Dialect.POSTGRESQL.syntax())
                                    .nodes()));
                default -> properties.put(part.getTagName(), part.getTextContent());
            }
        }
        return new PlanNode(properties, output, children);
    }

    private static List<Element> elements(Element parent) {
        List<Element> elements = new ArrayList<>();
        for (org.w3c.dom.Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                elements.add(element);
            }
        }
        return elements;
    }

    String get(String property) {
        return properties.getOrDefault(property, "");
    }

    boolean is(String... types) {
        return List.of(types).contains(get("Node-Type"));
    }

    /** The steps whose rows it reads. */
    List<PlanNode> inputs() {
        return children.stream()
                .filter(child -> !child.get("Parent-Relationship").endsWith("Plan"))
                .toList();
    }

    /** Whether it passes on the rows of all its inputs, column by column. */
    boolean appends() {
        return is("Append", "Merge Append", "Recursive Union");
    }

    /** Its output as the step above spells it, which for appended inputs is that of the first. */
    List<List<Node>> visibleOutput() {
        return appends() && !inputs().isEmpty() ? inputs().get(0).visibleOutput() : output;
    }

    /** Whether it can put NULL in place of what an input gave. An anti join can be a LEFT JOIN that found nothing. */
    boolean padsWithNull(PlanNode input) {
        boolean outer = input.get("Parent-Relationship").equals("Outer");
        return switch (get("Join-Type")) {
            case "" -> properties.containsKey("Grouping-Sets");
            case "Inner", "Semi", "Right Semi" -> false;
            case "Left", "Anti" -> !outer;
            case "Right", "Right Anti" -> outer;
            default -> true;
        };
    }

    /** It and every step below it. */
    Stream<PlanNode> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(PlanNode::all));
    }
}
