package org.intarsia.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.mapping.Span;
import org.intarsia.server.client.Source;

/** An LSP diagnostic in a file. */
public record Finding(Source source, JsonNode diagnostic) {
  public static final Comparator<Finding> ORDER =
      Comparator.comparing((Finding finding) -> finding.source.name())
          .thenComparingInt(finding -> finding.span().start())
          .thenComparing(Finding::severity)
          .thenComparing(Finding::rule)
          .thenComparing(Finding::message);

  public Severity severity() {
    return Severity.of(diagnostic);
  }

  public String message() {
    return diagnostic.path("message").asText();
  }

  /** Who found it and by which code, as in {@code typescript/2322}. */
  public String rule() {
    String rule =
        Stream.of("source", "code")
            .map(key -> diagnostic.path(key).asText(""))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("/"));
    return rule.isEmpty() ? "intarsia" : rule;
  }

  public Span span() {
    return source.span(diagnostic.path("range"));
  }

  public int line() {
    return source.line(span().start());
  }

  public int column() {
    return source.column(span().start());
  }

  public String lineText() {
    return source.lineText(span().start());
  }
}
