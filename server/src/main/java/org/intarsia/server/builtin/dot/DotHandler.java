package org.intarsia.server.builtin.dot;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Loop;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.script.UtilityStrings;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.handlers.BuiltInHandler;
import org.intarsia.server.handlers.Document;
import org.intarsia.server.handlers.Finding;
import org.intarsia.server.handlers.Markup;
import org.jspecify.annotations.Nullable;

/** Completes, explains and checks the tokens of utility strings. */
public final class DotHandler extends BuiltInHandler {
  private static final Pattern TOKEN = Pattern.compile("\\S++");
  private static final int MAX_ITEMS = 500;
  private static final long INSTALL_WAIT_SECONDS = 6;
  private static final int MODULE = 9;
  private static final int CONSTANT = 21;

  private final DotEngines engines;

  public DotHandler(Invocation invocation) {
    super("dot", Set.of(COMPLETION, HOVER, DIAGNOSTICS), "\"", "'", "`", " ", ":");
    engines = new DotEngines(invocation);
  }

  @Override
  public boolean serves(Document document) {
    return document.language().equals(UtilityStrings.LANGUAGE);
  }

  @Override
  public @Nullable JsonNode answer(String method, Document document, JsonNode params) {
    List<Span> tokens =
        TOKEN
            .matcher(document.text())
            .results()
            .map(each -> new Span(each.start(), each.end()))
            .toList();
    try {
      DotEngine engine = engineFor(document);
      if (method.equals(DIAGNOSTICS)) {
        return unknown(engine, document, tokens);
      }
      Span cursor = Span.at(document.cursor(params));
      Span token = tokens.stream().filter(each -> each.contains(cursor)).findFirst().orElse(cursor);
      return method.equals(COMPLETION)
          ? complete(engine, document, new Span(token.start(), cursor.end()))
          : hover(engine, document, token);
    } catch (DotException e) {
      document.tellOnce(String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** An install can take longer than a handler may, so it goes on by itself. */
  private DotEngine engineFor(Document document) {
    FutureTask<DotEngine> search =
        new FutureTask<>(() -> engines.forFolder(document.folder(), document.isTrusted()));
    Loop.daemon("dot-engine", search).start();
    try {
      return search.get(INSTALL_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new DotException(String.valueOf(requireNonNullElse(e.getCause(), e).getMessage()));
    } catch (TimeoutException e) {
      throw new DotException("The dot engine is being installed. Its answers follow shortly.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DotException("The dot engine was stopped.");
    }
  }

  @Override
  public void close() {
    engines.close();
  }

  /** A token that is made in part by <code>${…}</code> cannot be judged. */
  private JsonNode unknown(DotEngine engine, Document document, List<Span> tokens) {
    String text = document.text();
    Set<String> unknown = Set.copyOf(Json.strings(engine.validate(text).path("unknown")));
    List<Finding> findings = new ArrayList<>();
    for (Span span : tokens) {
      String token = span.in(text);
      if (unknown.contains(token) && !token.contains("${") && !token.contains("\\")) {
        String message = "dot does not know `" + token + "`.";
        findings.add(new Finding(span, Finding.Severity.WARNING, "unknown-token", message));
      }
    }
    return document.report(id(), findings);
  }

  private static JsonNode complete(DotEngine engine, Document document, Span typed) {
    ObjectNode list = Json.object().put("isIncomplete", true);
    ArrayNode items = list.putArray("items");
    for (JsonNode match : engine.complete(typed.in(document.text()), MAX_ITEMS).path("items")) {
      String label = match.path("label").asText();
      items.add(
          document
              .completion(label, typed, label)
              .put("kind", label.endsWith(":") ? MODULE : CONSTANT)
              .put("detail", match.path("css").asText().replace('\n', ' '))
              .put("sortText", "%03d".formatted(items.size())));
    }
    return list;
  }

  private @Nullable JsonNode hover(DotEngine engine, Document document, Span span) {
    String token = span.in(document.text());
    String css = engine.validate(token).path("valid").asBoolean() ? engine.css(token) : "";
    if (css.isEmpty()) {
      return null;
    }
    int variantsEnd =
        token.lastIndexOf(':', token.contains("[") ? token.indexOf('[') : token.length());
    String when =
        variantsEnd < 0 ? "" : "/* " + token.substring(0, variantsEnd).replace(":", ", ") + " */\n";
    StringBuilder markdown = new StringBuilder(Markup.code("css", when + css));
    String target = document.settings().get(id()).get("target").text("web");
    DotEngine.Conditions conditions =
        new DotEngine.Conditions(
            DotEngine.Target.valueOf(target.toUpperCase(Locale.ROOT)), false, null);
    JsonNode report = engine.explain(token.substring(variantsEnd + 1), conditions).path("report");
    for (String loss : List.of("dropped", "approximated")) {
      if (!report.path("_" + loss).isEmpty()) {
        markdown.append(
            "\n\nOn %s this is %s: %s."
                .formatted(target, loss, String.join(", ", Json.strings(report.path("_" + loss)))));
      }
    }
    return document.hover(span, markdown.toString());
  }
}
