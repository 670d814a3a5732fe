package org.example.asciidoc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Settings;
import org.intarsia.server.handlers.Document;
import org.intarsia.server.handlers.Finding;
import org.intarsia.server.handlers.LanguageHandler;
import org.intarsia.server.handlers.Markup;

/** Shows the value of an <code>{attribute}</code>, and warns of one that is never set. */
public final class AttributeHandler implements LanguageHandler {
  private static final String HOVER = "textDocument/hover";
  private static final Pattern ENTRY = Pattern.compile("(?m)^:([\\w-]+):\\h*(.*)");
  private static final Pattern REFERENCE = Pattern.compile("\\{([\\w-]+)}");

  @Override
  public String id() {
    return "asciidoc";
  }

  @Override
  public boolean serves(Document document) {
    return document.language().equals("asciidoc");
  }

  @Override
  public Set<String> methods() {
    return Set.of(HOVER, "textDocument/diagnostic");
  }

  @Override
  public JsonNode answer(String method, Document document, JsonNode params) {
    Map<String, String> values = values(document);
    Stream<MatchResult> references = REFERENCE.matcher(document.text()).results();
    if (method.equals(HOVER)) {
      Span cursor = Span.at(document.cursor(params));
      return references
          .filter(each -> span(each).contains(cursor) && values.containsKey(each.group(1)))
          .map(each -> document.hover(span(each), Markup.code("", values.get(each.group(1)))))
          .findFirst()
          .orElse(null);
    }
    List<Finding> findings =
        references
            .filter(each -> !values.containsKey(each.group(1)))
            .map(each -> new Finding(span(each), Finding.Severity.WARNING, "unset", "Never set."))
            .toList();
    return document.report(id(), findings);
  }

  /** Those of {@code [handlers.asciidoc.attributes]}, and the document's own. */
  private Map<String, String> values(Document document) {
    Map<String, String> values = new HashMap<>();
    Settings configured = document.settings().get(id()).get("attributes");
    configured.keys().forEach(name -> values.put(name, configured.get(name).text("")));
    ENTRY
        .matcher(document.text())
        .results()
        .forEach(each -> values.put(each.group(1), each.group(2)));
    return values;
  }

  private static Span span(MatchResult match) {
    return new Span(match.start(), match.end());
  }
}
