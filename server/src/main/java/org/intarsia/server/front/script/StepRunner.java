package org.intarsia.server.front.script;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Span;

/** Carries out steps. It remembers the file last opened and the answer last given. */
final class StepRunner {
  private static final Pattern VARIABLE =
      Pattern.compile("\\$((?:item|answer|uri|position|range|root)(?:\\.\\w+)*)(/.*)?");

  /**
   * The server's answer to a step.
   *
   * @param json the server's own JSON, with the text of each range noted in it
   * @param summary its short form, from {@link Summaries}
   */
  record StepResult(JsonNode json, JsonNode summary) {}

  private final ScriptedEditor editor;
  private final Workspace workspace;
  private final Connection server;
  private final ServerCommand command;
  final CurrentFile currentFile;
  private JsonNode lastResult = NullNode.instance;

  StepRunner(ScriptedEditor editor, ServerCommand command) {
    this.currentFile = new CurrentFile(editor);
    this.editor = editor;
    this.workspace = editor.workspace();
    this.server = editor.connection();
    this.command = command;
  }

  StepResult play(Step step) {
    if (!step.verb().answers()) {
      act(step);
      return new StepResult(MissingNode.getInstance(), MissingNode.getInstance());
    }
    return switch (step.verb()) {
      case DIAGNOSTICS -> answer(step, diagnostics(step), Summaries::diagnostics);
      case HOVER -> ask(step, "hover", currentFile.at(step), Summaries::hover);
      case SIGNATURE -> ask(step, "signatureHelp", currentFile.at(step), Summaries::signature);
      case DEFINITION, DECLARATION, IMPLEMENTATION ->
          ask(step, step.verb().word(), currentFile.at(step), Summaries::locations);
      case TYPE_DEFINITION ->
          ask(step, "typeDefinition", currentFile.at(step), Summaries::locations);
      case HIGHLIGHT -> ask(step, "documentHighlight", currentFile.at(step), Summaries::locations);
      case REFERENCES -> references(step);
      case SYMBOLS -> ask(step, "documentSymbol", currentFile.about(step), Summaries::symbols);
      case FOLDING -> ask(step, "foldingRange", currentFile.about(step), Summaries::folds);
      case TOKENS -> tokens(step);
      case COMPLETE -> complete(step);
      case RENAME -> rename(step);
      case FORMAT -> format(step);
      case ACTIONS -> actions(step);
      case MESSAGES -> new StepResult(editor.messages(), Summaries.messages(editor.messages()));
      default -> request(step);
    };
  }

  private void act(Step step) {
    switch (step.verb()) {
      case OPEN -> open(step);
      case CLOSE -> editor.closeDocument(currentFile.document(step));
      case SAVE -> editor.save(currentFile.document(step));
      case EDIT -> {
        Buffer document = currentFile.document(step);
        MarkedText with = MarkedText.parse(step.required("with"));
        Span span = currentFile.span(step, step.argument());
        editor.edit(document, span, with.withLineEnding(document.lineEnding()));
      }
      case WRITE -> {
        if (!workspace.isTemporary()) {
          throw step.source().error("`write` never changes a workspace on disk; use `files:`");
        }
        String name = Workspace.inside(step.argument().text(), step.argument());
        editor.write(name, MarkedText.parse(step.required("text")));
      }
      case CONFIGURE -> editor.configure(step.argument().object());
      case NOTIFY -> server.notify(step.argument().text(), params(step));
      default -> {}
    }
  }

  private void open(Step step) {
    String name = Workspace.inside(step.argument().text(), step.argument());
    MarkedText content =
        step.option("text")
            .map(MarkedText::parse)
            .orElseGet(() -> currentFile.document(step).marked());
    Optional<YamlValue> ending = step.option("line-ending");
    if (ending.isPresent()) {
      content =
          content.withLineEnding(requireNonNull(Buffer.LINE_ENDINGS.get(ending.get().text())));
    }
    workspace.named(name).filter(Buffer::isOpen).ifPresent(editor::closeDocument);
    Buffer document = workspace.put(name, content);
    if (step.flag("bom")) {
      document.replace(Span.at(0), MarkedText.plain(Buffer.BOM));
    }
    editor.open(
        document, step.option("language").map(YamlValue::text).orElse(Buffer.languageOf(name)));
    currentFile.moveTo(document);
  }

  /** Whether the step can only wait for what the server sends unasked. */
  boolean waitsForPush(Step step) {
    return step.verb() == Verb.DIAGNOSTICS
        && (step.flag("pushed") || !currentFile.document(step).isOpen());
  }

  private JsonNode diagnostics(Step step) {
    if (!waitsForPush(step)) {
      // Intarsia answers this once every child has seen the current text, and publishes first.
      JsonNode report = server.request("textDocument/diagnostic", currentFile.about(step));
      if (editor.client().onlyPullsDiagnostics() || !command.isIntarsia()) {
        return report.path("items");
      }
    }
    return editor.published(currentFile.document(step));
  }

  private StepResult references(Step step) {
    ObjectNode params = currentFile.at(step);
    params.putObject("context").put("includeDeclaration", true);
    return ask(step, "references", params, Summaries::locations);
  }

  private StepResult tokens(Step step) {
    String method =
        step.option("over").isPresent() ? "semanticTokens/range" : "semanticTokens/full";
    Buffer document = currentFile.document(step);
    return ask(
        step, method, currentFile.about(step), all -> TokenDecoder.decode(all, editor, document));
  }

  private StepResult complete(Step step) {
    ObjectNode params = currentFile.at(step);
    ObjectNode context = params.putObject("context").put("triggerKind", 1);
    step.option("trigger")
        .ifPresent(key -> context.put("triggerKind", 2).put("triggerCharacter", key.text()));
    JsonNode result = server.request("textDocument/completion", params);
    List<JsonNode> items = CompletionList.items(result);
    JsonNode summary = Summaries.completions(items);
    StepResult answer = answer(step, result, unused -> summary);
    if (step.option("resolve").isPresent()) {
      JsonNode item = resolved("completionItem", pick(step.required("resolve"), items, summary));
      answer = answer(step, item, Summaries::completion);
    }
    if (step.option("accept").isPresent()) {
      JsonNode item = resolved("completionItem", pick(step.required("accept"), items, summary));
      int cursor = currentFile.span(step, step.argument()).start();
      Buffer document = currentFile.document(step);
      editor.applyTextEdits(document, CompletionList.edits(item, editor, document, cursor));
    }
    return answer;
  }

  private StepResult rename(Step step) {
    ObjectNode params = currentFile.at(step).put("newName", step.required("to").text());
    StepResult answer = ask(step, "rename", params, Summaries::edits);
    editor.applyWorkspaceEdit(lastResult);
    return answer;
  }

  private StepResult format(Step step) {
    ObjectNode params = currentFile.about(step);
    ObjectNode options = params.putObject("options").put("tabSize", 2).put("insertSpaces", true);
    step.option("options").ifPresent(given -> JsonTrees.merge(options, given.object()));
    StepResult answer =
        ask(step, params.has("range") ? "rangeFormatting" : "formatting", params, Summaries::edits);
    editor.applyTextEdits(currentFile.document(step), lastResult);
    return answer;
  }

  private StepResult actions(Step step) {
    Buffer document = currentFile.document(step);
    Span span = currentFile.span(step, step.argument());
    ObjectNode params =
        currentFile.about(step).set("range", document.range(span, editor.encoding()));
    ObjectNode context = params.putObject("context").put("triggerKind", 1);
    step.option("only").ifPresent(kind -> context.putArray("only").add(kind.text()));
    ArrayNode touched = context.putArray("diagnostics");
    for (JsonNode each : command.isIntarsia() ? diagnostics(step) : editor.published(document)) {
      if (document.span(each.path("range"), editor.encoding()).touches(span)) {
        touched.add(each);
      }
    }
    StepResult answer = ask(step, "codeAction", params, Summaries::actions);
    step.option("accept")
        .ifPresent(title -> run(pick(title, JsonTrees.items(lastResult), answer.summary())));
    return answer;
  }

  private void run(JsonNode offered) {
    if (offered.has("disabled")) {
      throw new StepFailure("the action is disabled: " + offered.at("/disabled/reason").asText());
    }
    JsonNode command = offered;
    if (!offered.path("command").isTextual()) {
      JsonNode action = offered.has("edit") ? offered : resolved("codeAction", offered);
      editor.applyWorkspaceEdit(action.path("edit"));
      command = action.path("command");
    }
    if (command.isObject()) {
      server.request(
          "workspace/executeCommand",
          command.<ObjectNode>deepCopy().retain("command", "arguments"));
    }
  }

  private JsonNode resolved(String kind, JsonNode item) {
    String provider = kind.equals("codeAction") ? "codeActionProvider" : "completionProvider";
    boolean resolves =
        editor.serverCapabilities().path(provider).path("resolveProvider").asBoolean();
    return resolves ? server.request(kind + "/resolve", item) : item;
  }

  private StepResult request(Step step) {
    JsonNode result = server.request(step.argument().text(), params(step));
    StepResult answer = answer(step, result, json -> json);
    if (step.flag("apply") && result.isArray()) {
      editor.applyTextEdits(currentFile.document(step), result);
    } else if (step.flag("apply")) {
      editor.applyWorkspaceEdit(result.has("edit") ? result.path("edit") : result);
    }
    return answer;
  }

  private JsonNode params(Step step) {
    ObjectNode params =
        step.argument().text().startsWith("textDocument/")
            ? currentFile.about(step)
            : Json.object();
    step.option("at").ifPresent(at -> params.setAll(currentFile.at(step, at)));
    ObjectNode variables =
        params.deepCopy().put("root", workspace.rootUri()).set("answer", lastResult);
    currentFile.uri(step).ifPresent(uri -> variables.put("uri", uri));
    Optional<YamlValue> pick = step.option("pick");
    if (pick.isPresent()) {
      List<JsonNode> items =
          lastResult.has("items") ? CompletionList.items(lastResult) : JsonTrees.items(lastResult);
      variables.set("item", pick(pick.get(), items, annotated(step, Json.array(items))));
    }
    Optional<YamlValue> given = step.option("params");
    if (given.isEmpty()) {
      return pick.isPresent() ? variables.path("item") : params;
    }
    JsonNode filled = given.get().json(text -> variable(text, variables));
    return filled instanceof ObjectNode object ? params.setAll(object) : filled;
  }

  /** The value of {@code $item.data}, {@code $root/a.md} and their like. Other text stays. */
  private static JsonNode variable(YamlValue text, JsonNode variables) {
    Matcher reference = VARIABLE.matcher(text.text());
    if (!reference.matches()) {
      return TextNode.valueOf(text.text());
    }
    JsonNode value = JsonTrees.at(variables, reference.group(1));
    if (value.isMissingNode()) {
      throw text.error(
          "$%s has no value; $item needs `pick`, $position `at`, $range `over`"
              .formatted(reference.group(1)));
    }
    return reference.group(2) == null
        ? value
        : TextNode.valueOf(value.asText() + reference.group(2));
  }

  /** The first item whose summary matches. */
  private static JsonNode pick(YamlValue pattern, List<JsonNode> items, JsonNode summaries) {
    JsonNode wanted = pattern.json();
    for (int i = 0; i < items.size(); i++) {
      if (JsonPatterns.matches(wanted, summaries.path(i))) {
        return items.get(i);
      }
    }
    throw new StepFailure(
        "no item matches " + JsonTrees.line(wanted) + " in\n" + RunPrinter.brief(summaries));
  }

  private StepResult ask(
      Step step, String method, JsonNode params, UnaryOperator<JsonNode> summary) {
    return answer(step, server.request("textDocument/" + method, params), summary);
  }

  private StepResult answer(Step step, JsonNode result, UnaryOperator<JsonNode> summary) {
    lastResult = result;
    JsonNode annotated = annotated(step, result);
    return new StepResult(annotated, summary.apply(annotated));
  }

  private JsonNode annotated(Step step, JsonNode result) {
    return new Annotator(editor, currentFile.uri(step).orElse("")).annotated(result);
  }
}
