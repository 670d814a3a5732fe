package org.intarsia.server.front.script;

import static com.github.difflib.UnifiedDiffUtils.generateUnifiedDiff;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.intarsia.mapping.Text;

/** Checks the expectations of one step. It is created before the step, to record the texts. */
final class Expectations {
  static final List<String> KEYS =
      List.of("is", "contains", "lacks", "json", "error", "becomes", "unchanged", "eventually");

  /** An expectation that did not hold, and where the script states it. */
  record Unmet(YamlValue source, String problem) {}

  private final Step step;
  private final Workspace workspace;
  private final Map<String, String> textsBefore = new HashMap<>();

  Expectations(Step step, Workspace workspace) {
    this.step = step;
    this.workspace = workspace;
    workspace.documents().stream()
        .filter(Buffer::isOpen)
        .forEach(document -> textsBefore.put(document.name(), document.content()));
  }

  int count() {
    return (int)
        KEYS.stream().filter(k -> !k.equals("eventually") && step.option(k).isPresent()).count();
  }

  List<Unmet> ofAnswer(StepRunner.StepResult answer, Supplier<Buffer> current) {
    List<Unmet> unmet = new ArrayList<>();
    step.option("error")
        .ifPresent(error -> unmet.add(new Unmet(error, "expected an error, but got an answer")));
    step.option("is").ifPresent(pattern -> match(pattern, answer.summary(), unmet));
    step.option("json").ifPresent(pattern -> match(pattern, answer.json(), unmet));
    step.option("contains").ifPresent(parts -> search(parts, true, answer.summary(), unmet));
    step.option("lacks").ifPresent(parts -> search(parts, false, answer.summary(), unmet));
    checkTexts(current, unmet);
    return unmet;
  }

  List<Unmet> ofError(StepFailure.ErrorAnswer error, Supplier<Buffer> current) {
    YamlValue expected = step.option("error").orElseThrow(() -> error);

    List<Unmet> unmet = new ArrayList<>();
    match(expected, expected.isMap() ? error.json : error.json.path("code"), unmet);
    checkTexts(current, unmet);
    return unmet;
  }

  private static void match(YamlValue source, JsonNode actual, List<Unmet> unmet) {
    JsonNode pattern = source.json();
    if (!JsonPatterns.matches(pattern, actual)) {
      String diff = diff(pattern, JsonPatterns.asSeenBy(pattern, actual));
      unmet.add(new Unmet(source, "the answer differs\n" + diff));
    }
  }

  private static void search(YamlValue parts, boolean wanted, JsonNode actual, List<Unmet> unmet) {
    String problem = wanted ? "the answer does not contain " : "the answer should not contain ";
    for (JsonNode part : JsonTrees.items(parts.json())) {
      if (JsonPatterns.isIn(part, actual) != wanted) {
        unmet.add(new Unmet(parts, problem + JsonTrees.line(part)));
      }
    }
  }

  private void checkTexts(Supplier<Buffer> current, List<Unmet> unmet) {
    Optional<YamlValue> becomes = step.option("becomes");
    if (becomes.isPresent() && becomes.get().isMap()) {
      becomes.get().map().forEach((name, text) -> becomes(text, named(name, text), unmet));
    } else {
      becomes.ifPresent(text -> becomes(text, current.get(), unmet));
    }
    if (step.flag("unchanged")) {
      YamlValue source = step.required("unchanged");
      // An edit opens the file that it changes.
      for (Buffer document : workspace.documents().stream().filter(Buffer::isOpen).toList()) {
        compare(source, textsBefore.getOrDefault(document.name(), ""), document, unmet);
      }
    }
  }

  private Buffer named(String name, YamlValue source) {
    return workspace.named(name).orElseThrow(() -> source.error("there is no file " + name));
  }

  private void becomes(YamlValue source, Buffer document, List<Unmet> unmet) {
    String before = textsBefore.getOrDefault(document.name(), document.content());
    String bom = before.startsWith(Buffer.BOM) ? Buffer.BOM : "";
    String expected = source.text().replace("\n", Text.of(before).lineBreakAt(0));
    compare(source, bom + expected, document, unmet);
  }

  private static void compare(
      YamlValue source, String expected, Buffer document, List<Unmet> unmet) {
    if (!expected.equals(document.content())) {
      String diff = diff(TextNode.valueOf(expected), TextNode.valueOf(document.content()));
      unmet.add(new Unmet(source, "the text of " + document.name() + " differs\n" + diff));
    }
  }

  private static String diff(JsonNode expected, JsonNode actual) {
    List<String> lines = JsonTrees.lines(expected);
    var patch = DiffUtils.diff(lines, JsonTrees.lines(actual));
    return String.join("\n", generateUnifiedDiff("expected", "actual", lines, patch, 3));
  }
}
