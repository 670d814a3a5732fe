package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Intarsia announces its trigger characters before any child has started, so they must include
 * those of every real server. Each that the tests' home has is started, and its own announcement is
 * read from the trace.
 */
class TriggerCharactersIT {
  private static final Pattern FROM_CHILD =
      Pattern.compile("trace from ([\\w-]+): (\\{.*\"capabilities\".*)");

  private static final List<List<String>> KINDS =
      List.of(
          List.of("/completionProvider/triggerCharacters"),
          List.of("/signatureHelpProvider/triggerCharacters"),
          List.of("/signatureHelpProvider/retriggerCharacters"),
          List.of(
              "/documentOnTypeFormattingProvider/firstTriggerCharacter",
              "/documentOnTypeFormattingProvider/moreTriggerCharacter"));

  @TempDir Path project;

  @Test
  void thoseOfEveryRealServerAreAnnounced() throws Exception {
    Product.installChildren();
    Files.writeString(
        project.resolve("package.json"), "{\"dependencies\": {\"tailwindcss\": \"4\"}}");
    JsonNode catalog =
        Json.STRICT.readTree(Product.run("servers", "--json").assertExit(0).out()).path("servers");
    JsonNode ours;
    Map<String, JsonNode> theirs = new HashMap<>();
    try (RawClient editor = new RawClient(Product.command("--stdio", "--trace", "--trust"))) {
      ours = editor.initialize(project, json("{}"), json("{}")).path("capabilities");
      for (JsonNode server : catalog) {
        if (server.path("state").asText().equals("found")) {
          String language = server.at("/languages/0").asText();
          String uri =
              editor.open(project.resolve("a." + language).toUri().toString(), language, "");
          // Whatever the answer is, it comes once the servers have started.
          editor.response(editor.request("textDocument/moniker", RawClient.at(uri, 0, 0)));
        }
      }
      for (Matcher line = FROM_CHILD.matcher(editor.log()); line.find(); ) {
        theirs.putIfAbsent(
            line.group(1), Json.STRICT.readTree(line.group(2)).at("/result/capabilities"));
      }
    }

    assertThat(theirs)
        .containsKeys(
            "typescript", "pyright", "html", "svelte", "vue", "astro", "tailwind", "clangd");
    assertThat(characters(theirs.get("svelte"), KINDS.get(0))).isNotEmpty();
    SoftAssertions all = new SoftAssertions();
    theirs.forEach(
        (id, capabilities) ->
            KINDS.forEach(
                kind ->
                    all.assertThat(characters(capabilities, kind))
                        .as("%s of %s", kind, id)
                        .isSubsetOf(characters(ours, kind))));
    all.assertAll();
  }

  private static List<String> characters(JsonNode capabilities, List<String> pointers) {
    return pointers.stream()
        .map(capabilities::at)
        .flatMap(value -> value.isTextual() ? Stream.of(value) : value.valueStream())
        .map(JsonNode::asText)
        .toList();
  }
}
