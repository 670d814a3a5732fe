package org.intarsia.parsers.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.html.HtmlHandler;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.strings.StringHandler;
import org.intarsia.parsers.tags.Engine;
import org.intarsia.parsers.tags.Rendering;

/**
 * Finds the page, script, style sheet or YAML that a template makes, with a hole for each tag.
 *
 * @param formats whether those of its scripts and styles that hold no tag are formatted
 */
public record TemplateFileHandler(boolean formats) implements RegionHandler {
  private static final Map<String, Engine> ENGINES =
      Map.of(
          "jinja",
          Engine.BRACES,
          "twig",
          Engine.BRACES,
          "liquid",
          Engine.BRACES,
          "helm",
          Engine.BRACES,
          "yaml",
          Engine.BRACES,
          "erb",
          Engine.ERB,
          "php",
          Engine.PHP,
          "blade",
          Engine.BLADE);
  private static final Set<String> SERVED =
      Tokens.setOf("html css scss less javascript typescript json yaml");
  private static final Pattern ELEMENT = Pattern.compile("<[A-Za-z][\\w-]*+[\\s/>]");
  private static final Pattern CHART =
      Pattern.compile(
          "(?<!\\$)\\{\\{[^{}\\n]{0,200}?(?:\\.(?:Values|Release|Chart)\\b|include \")");

  @Override
  public RegionHandler configuredBy(Settings handlers) {
    return new TemplateFileHandler(handlers.get("templates").get("format").flag(false));
  }

  @Override
  public Set<String> languages() {
    return ENGINES.keySet();
  }

  @Override
  public List<Region> regions(Host host) {
    Engine engine = ENGINES.getOrDefault(host.language(), Engine.ANY);
    return outputOf(host, engine)
        .filter(SERVED::contains)
        .map(language -> region(host, language, engine))
        .stream()
        .toList();
  }

  private Region region(Host host, String language, Engine engine) {
    String text = host.text();
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    Region.Builder region =
        Region.in(text, language, start)
            .copy(start, text.length())
            .scope(Scope.ISOLATED)
            .delimitedBy("{}<%@");
    Rendering.mask(region, language, engine);
    if (!language.equals("html")) {
      return region.frozen().build();
    }
    List<Region> inner =
        new ArrayList<>(HtmlHandler.regionsOfTemplate(region.text(), engine, host));
    if (engine == Engine.PHP) {
      inner.addAll(new StringHandler(false).regionsIn(region.text(), host));
    }
    return (formats ? region.without(Feature.FORMATTING) : region.frozen()).holding(inner).build();
  }

  /**
   * A name such as {@code app.js.erb} tells the language. With none, a template that has elements
   * is a page.
   */
  private static Optional<String> outputOf(Host host, Engine engine) {
    String text = host.text();
    String path = host.path();
    return switch (host.language()) {
      case "helm" ->
          Optional.of("yaml").filter(any -> !path.endsWith(".tpl") && !path.endsWith(".txt"));
      case "yaml" ->
          Optional.of("yaml")
              .filter(
                  any ->
                      host.isFile() && path.contains("templates/") && CHART.matcher(text).find());
      // A block may lack its opening tag, and its markup is only worth a region if that holds code.
      case "php" ->
          Optional.of("html")
              .filter(
                  any ->
                      text.contains("?>")
                          && (host.isFile()
                              || (text.stripLeading().startsWith("<")
                                  && (text.contains("<script") || text.contains("style"))))
                          && hasElements(text, engine));
      default ->
          Stream.of(path, StringUtils.substringBeforeLast(path, "."))
              .flatMap(name -> host.languageOfFile(name).stream())
              .filter(language -> language.equals("yaml") || !ENGINES.containsKey(language))
              .findFirst()
              .or(() -> Optional.of("html").filter(any -> hasElements(text, engine)));
    };
  }

  private static boolean hasElements(String text, Engine engine) {
    return ELEMENT.matcher(Rendering.ofMarkup(text, engine)).find();
  }
}
