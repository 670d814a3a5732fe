package org.intarsia.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.at;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Asks the same questions at every token of a file, once directly of the child and once through
 * Intarsia with the code in a fence. The answers must be equal after the shift.
 */
class DifferentialIT {
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\d_]+");
  private static final String CAPABILITIES =
      """
      {general: {positionEncodings: [%s]},
       workspace: {configuration: true},
       textDocument: {hover: {contentFormat: ['markdown']},
                      declaration: {},
                      completion: {completionItem: {snippetSupport: true}},
                      signatureHelp: {signatureInformation: {documentationFormat: ['markdown']}}}}
      """;
  private static final List<Embedding> EMBEDDINGS =
      List.of(
          new Embedding("plain", "", "", "\n", "utf-16"),
          new Embedding("quoted-list", "> 1. Step\n>\n", ">    ", "\n", "utf-16"),
          new Embedding("crlf", "# Title\n\n- Item\n\n", "  ", "\r\n", "utf-16"),
          new Embedding("astral-in-utf-8", "# 🎨 Title\n\n", "> ", "\n", "utf-8"));

  /** A way to put code into Markdown, and how the editor counts its columns. */
  private record Embedding(
      String name, String above, String prefix, String ending, String encoding) {
    String around(String language, String code) {
      String fence = "```" + language + "\n" + code + "```\n";
      return (above + fence.replaceAll("(?m)^", prefix) + "\nProse.\n").replace("\n", ending);
    }

    JsonNode shift(JsonNode position, String code) {
      int line = position.get("line").asInt();
      String before =
          prefix + code.split("\n", -1)[line].substring(0, position.get("character").asInt());
      return json(
          "{line: %s, character: %s}",
          line + (int) above.lines().count() + 1,
          encoding.equals("utf-8") ? before.getBytes(UTF_8).length : before.length());
    }
  }

  private record Question(String method, JsonNode position) {
    JsonNode ask(RawClient server, String uri, JsonNode where) {
      ObjectNode params = at(uri, 0, 0).set("position", where);
      if (!method.equals("references")) {
        return server.result("textDocument/" + method, params);
      }
      params.putObject("context").put("includeDeclaration", true);
      // Which library files a child searches depends on what it happens to have loaded by then.
      JsonNode found = server.result("textDocument/references", params);
      return Json.STRICT
          .createArrayNode()
          .addAll(
              found.valueStream().filter(each -> each.path("uri").asText().equals(uri)).toList());
    }
  }

  @TempDir Path root;

  @BeforeAll
  static void installChildren() throws Exception {
    Product.installChildren();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "inventory.ts, typescript, typescript",
    "ledger.py, python, pyright",
    "theme.css, css, css"
  })
  void embeddedCodeGetsTheAnswersOfAPlainFile(String sample, String language, String child)
      throws Exception {
    String code = Files.readString(Product.TESTS.resolve("samples").resolve(sample));
    Files.writeString(
        root.resolve("tsconfig.json"),
        "{\"compilerOptions\": {\"strict\": true, \"target\": \"es2022\"}}");
    Path file = Files.writeString(root.resolve(sample), code);
    String plain = file.toUri().toString();
    Map<Question, JsonNode> answers = new LinkedHashMap<>();
    try (RawClient direct = new RawClient(commandOf(child))) {
      JsonNode offered =
          direct.initialize(
              root,
              json(CAPABILITIES, "utf-16"),
              json(
                  "{disableAutomaticTypingAcquisition: true, tsserver: {useSyntaxServer:"
                      + " 'never'}}"));
      direct.open(plain, language, code);
      for (Question question : questions(code, offered.get("capabilities"))) {
        // A search for a library's name loads so many files that Pyright slows to a crawl.
        JsonNode definition = answers.get(new Question("definition", question.position()));
        if (!question.method().equals("references") || definition.toString().contains(plain)) {
          answers.put(question, question.ask(direct, plain, question.position()));
        }
      }
    }
    Files.delete(file);
    assertThat(answers.values().stream().filter(answer -> !answer.isEmpty()))
        .hasSizeGreaterThan(50);

    // A session each: Pyright's help for a built-in gets slower with every file that it has seen.
    for (Embedding embedding : EMBEDDINGS) {
      try (RawClient editor = RawClient.intarsia()) {
        editor.initialize(
            root,
            json(CAPABILITIES, embedding.encoding()),
            json("{servers: {ruff: {enabled: false}}}"));
        String host =
            editor.open(root.resolve(embedding.name() + ".md"), embedding.around(language, code));
        UnaryOperator<JsonNode> shift = position -> embedding.shift(position, code);
        answers.forEach(
            (question, answer) ->
                assertThat(comparable(question.ask(editor, host, shift.apply(question.position()))))
                    .as("%s in %s", question, embedding.name())
                    .containsExactlyInAnyOrderElementsOf(
                        comparable(moved(answer, plain, host, shift))));
      }
    }
  }

  /** The very program that Intarsia would start. */
  private static ProcessBuilder commandOf(String child) throws Exception {
    JsonNode servers = Json.STRICT.readTree(Product.run("servers", "--json").assertExit(0).out());
    JsonNode entry =
        servers.findParents("id").stream()
            .filter(each -> each.get("id").asText().equals(child))
            .findFirst()
            .orElseThrow();
    return new ProcessBuilder(entry.get("location").asText(), "--stdio");
  }

  private static List<Question> questions(String code, JsonNode capabilities) {
    List<Question> questions = new ArrayList<>();
    List<String> lines = code.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      for (MatchResult token : TOKEN.matcher(lines.get(line)).results().toList()) {
        List<String> methods =
            new ArrayList<>(List.of("hover", "definition", "references", "documentHighlight"));
        // Elsewhere these two have nothing to say, or a thousand global names.
        String before = lines.get(line).substring(0, token.start());
        if (before.matches(".*([\\w)]\\.|var\\(--)")) {
          methods.add("completion");
        } else if (before.endsWith("(") && capabilities.has("signatureHelpProvider")) {
          methods.add("signatureHelp");
        }
        JsonNode position = json("{line: %s, character: %s}", line, token.start());
        methods.forEach(method -> questions.add(new Question(method, position)));
      }
    }
    return questions;
  }

  /** The child's answer as it should be for the host. What is in other files stays. */
  private static JsonNode moved(
      JsonNode node, String plain, String host, UnaryOperator<JsonNode> shift) {
    if (node.has("character")) {
      return shift.apply(node);
    }
    if (node.isArray()) {
      return Json.STRICT
          .createArrayNode()
          .addAll(node.valueStream().map(item -> moved(item, plain, host, shift)).toList());
    }
    if (!node.isObject() || !node.path("uri").asText(plain).equals(plain)) {
      return node;
    }
    ObjectNode copy = json("{}");
    node.forEachEntry(
        (key, value) ->
            copy.set(
                key,
                key.equals("uri") ? TextNode.valueOf(host) : moved(value, plain, host, shift)));
    return copy;
  }

  /** An answer's items, since nothing, one and a list of one all mean the same to an editor. */
  private static List<JsonNode> comparable(JsonNode answer) {
    JsonNode items = answer.has("items") ? answer.get("items") : answer;
    if (!items.isArray()) {
      return items.isNull() ? List.of() : List.of(items);
    }
    // These two are opaque to the editor, and say which child an item came from.
    return items
        .valueStream()
        .<JsonNode>map(item -> item.<ObjectNode>deepCopy().remove(List.of("data", "command")))
        .toList();
  }
}
