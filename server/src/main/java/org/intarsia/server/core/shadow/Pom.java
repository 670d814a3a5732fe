package org.intarsia.server.core.shadow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A {@code pom.xml} as data, with what it inherits. */
final class Pom {
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^{}]++)}");
  private static final int DEEPEST = 10;

  /** A library. Its version may be empty, where something else decides it. */
  record Dependency(
      String group, String artifact, String version, String scope, boolean isOptional) {
    String key() {
      return group + ":" + artifact;
    }
  }

  /** Itself, then its parents. */
  private final List<Element> lineage;

  private final Map<String, String> properties = new HashMap<>();

  private Pom(List<Element> lineage) {
    this.lineage = lineage;
    for (Element project : lineage) {
      children(project, "properties", "*")
          .forEach(
              each -> properties.putIfAbsent(each.getTagName(), each.getTextContent().strip()));
    }
    for (String name : List.of("groupId", "artifactId", "version")) {
      String inherited = text(lineage.get(0), "parent", name);
      properties.put("project.parent." + name, inherited);
      properties.put(
          "project." + name, StringUtils.defaultIfEmpty(text(lineage.get(0), name), inherited));
    }
  }

  /** There is none for a file that is not XML. {@code locator} finds the POM of a library. */
  static Optional<Pom> read(Path file, Function<Dependency, Optional<Path>> locator) {
    List<Element> lineage = new ArrayList<>();
    Path at = file;
    for (Element project = parse(file); project != null && lineage.size() < DEEPEST; ) {
      lineage.add(project);
      Dependency parent =
          new Dependency(
              text(project, "parent", "groupId"),
              text(project, "parent", "artifactId"),
              text(project, "parent", "version"),
              "",
              false);
      if (parent.artifact.isEmpty()) {
        break;
      }
      String relative = text(project, "parent", "relativePath");
      at =
          at.resolveSibling(
              relative.endsWith(".xml")
                  ? relative
                  : StringUtils.defaultIfEmpty(relative, "..") + "/pom.xml");
      project = parse(at);
      if (project == null || !text(project, "artifactId").equals(parent.artifact)) {
        project = locator.apply(parent).map(Pom::parse).orElse(null);
      }
    }
    return lineage.isEmpty() ? Optional.empty() : Optional.of(new Pom(lineage));
  }

  String key() {
    return filled("${project.groupId}:${project.artifactId}");
  }

  List<Dependency> dependencies() {
    return listed("dependencies", "dependency");
  }

  /**
   * The versions that it sets for what does not say, and the other POMs that it imports them from.
   */
  List<Dependency> managed() {
    return listed("dependencyManagement", "dependencies", "dependency");
  }

  private List<Dependency> listed(String... path) {
    return lineage.stream()
        .flatMap(project -> children(project, path))
        .map(
            each ->
                new Dependency(
                    filled(text(each, "groupId")),
                    filled(text(each, "artifactId")),
                    filled(text(each, "version")),
                    filled(text(each, "scope")),
                    text(each, "optional").equals("true")))
        .toList();
  }

  private String filled(String text) {
    String value = text;
    for (int i = 0; i < DEEPEST && value.contains("${") && value.length() < 1000; i++) {
      value =
          PROPERTY
              .matcher(value)
              .replaceAll(
                  name -> Matcher.quoteReplacement(properties.getOrDefault(name.group(1), "")));
    }
    return value;
  }

  private static String text(Element element, String... path) {
    return children(element, path)
        .findFirst()
        .map(each -> each.getTextContent().strip())
        .orElse("");
  }

  private static Stream<Element> children(Element element, String... path) {
    Stream<Element> found = Stream.of(element);
    for (String name : path) {
      found =
          found
              .flatMap(
                  each ->
                      Stream.iterate(each.getFirstChild(), Objects::nonNull, Node::getNextSibling))
              .filter(
                  each ->
                      each instanceof Element
                          && (name.equals("*") || name.equals(each.getNodeName())))
              .map(Element.class::cast);
    }
    return found;
  }

  private static @Nullable Element parse(Path file) {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(file.toFile()).getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      return null;
    }
  }
}
