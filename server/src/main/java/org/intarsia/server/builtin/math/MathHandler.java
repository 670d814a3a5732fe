package org.intarsia.server.builtin.math;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Settings;
import org.intarsia.server.handlers.BuiltInHandler;
import org.intarsia.server.handlers.Document;
import org.intarsia.server.handlers.Finding;
import org.jspecify.annotations.Nullable;

/** Serves TeX formulas with the vocabulary of the configured backend, MathJax or KaTeX. */
public final class MathHandler extends BuiltInHandler {

  private final Map<String, Vocabulary.Backend> backends = new HashMap<>();

  public MathHandler() {
    super("math", Set.of(COMPLETION, HOVER, DIAGNOSTICS), "\\", "{");
  }

  @Override
  public boolean serves(Document document) {
    return document.language().equals("math");
  }

  @Override
  public @Nullable JsonNode answer(String method, Document document, JsonNode params) {
    Settings settings = document.settings().get(id());
    String backend = settings.get("backend").text("mathjax");
    if (!backend.equals("mathjax") && !backend.equals("katex")) {
      return null;
    }
    Vocabulary vocabulary =
        new Vocabulary(
            backends.computeIfAbsent(backend, Vocabulary.Backend::load),
            settings,
            document.hostText());
    if (method.equals(DIAGNOSTICS)) {
      List<Finding> findings = new ArrayList<>();
      for (Span formula : document.regions()) {
        new FormulaCheck(vocabulary, findings).check(document.text(), formula);
      }
      return document.report(id(), findings);
    }
    int cursor = document.cursor(params);
    Span formula =
        document.regions().stream()
            .filter(each -> each.contains(Span.at(cursor)))
            .findFirst()
            .orElse(Span.at(cursor));
    return method.equals(COMPLETION)
        ? new MathCompletion(document, vocabulary, formula, cursor).items()
        : hover(document, vocabulary, formula, cursor);
  }

  /** Between two commands, the cursor is on the second. */
  private static @Nullable JsonNode hover(
      Document document, Vocabulary vocabulary, Span formula, int cursor) {
    JsonNode hover = null;
    for (TexToken token : TexToken.in(document.text(), formula)) {
      Vocabulary.Term term = vocabulary.terms().get(token.name());
      if (term != null && token.span().contains(Span.at(cursor))) {
        hover = document.hover(token.span(), vocabulary.describe(token.name(), term));
      }
    }
    return hover;
  }
}
