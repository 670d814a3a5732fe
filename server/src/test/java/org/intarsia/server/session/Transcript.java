package org.intarsia.server.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Loop;
import org.intarsia.mapping.Position;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.ChildLauncher;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Plays one transcript against a whole session in memory. The folder's README has the format. */
final class Transcript {
  private static final Pattern PLACE = Pattern.compile("(\\d+):(\\d+)(?:-(\\d+):(\\d+))?");
  private static final Pattern LINE =
      Pattern.compile("(\\S+) (?:(asks|tells|answers|gets) )?(\\S+) ?(.*)", Pattern.DOTALL);
  private static final String CHILD_CAPABILITIES =
      """
      {textDocumentSync: 1, hoverProvider: true, definitionProvider: true, referencesProvider: true,
       renameProvider: true, completionProvider: {resolveProvider: true}, codeActionProvider: true,
       foldingRangeProvider: true, documentSymbolProvider: true, documentFormattingProvider: true}""";

  private final Path home;
  private final Path folder;
  private final FakePeer editor = new FakePeer(Json.object());
  private final Map<String, FakePeer> peers = new HashMap<>(Map.of("editor", editor));
  private final ObjectNode servers = Json.object();
  private JsonNode editorCapabilities = Json.object();
  private Thread session;
  private String file = "";

  Transcript(Path temporary) throws IOException {
    home = temporary.resolve("home");
    folder = Files.createDirectory(temporary.resolve("project"));
    Catalog.builtIn().ids().forEach(id -> servers.putObject(id).put("enabled", false));
  }

  void play(String text) throws Exception {
    try {
      for (String step : text.split("\n(?![ |])", 0)) {
        try {
          step(step);
        } catch (AssertionError e) {
          throw new AssertionError("At `" + step + "`: " + e.getMessage(), e);
        }
      }
      // All that the session has to say comes before this answer.
      editor.ask("shutdown", Json.object());
      editor.take("result");
      peers.forEach((name, peer) -> assertThat(peer.unexpected()).as("sent to %s", name).isEmpty());
    } finally {
      editor.close();
      if (session != null) {
        session.join();
      }
    }
  }

  private void step(String step) throws Exception {
    if (step.isBlank() || step.startsWith("#")) {
      return;
    }
    Matcher line = LINE.matcher(step);
    assertThat(line.matches()).as("a known form").isTrue();
    String name = line.group(3);
    String rest = line.group(4);
    if (line.group(2) != null) {
      exchange(peers.get(line.group(1)), line.group(2), name, rest);
      return;
    }
    switch (line.group(1)) {
      case "server" -> addServer(name, (ObjectNode) value(rest));
      case "editor" -> editorCapabilities = value(rest);
      case "save" -> Files.writeString(folder.resolve(name), content(rest));
      case "open" -> open(name, content(rest));
      default -> throw new AssertionError("No such step");
    }
  }

  private void exchange(FakePeer peer, String verb, String method, String yaml) throws Exception {
    start();
    if (verb.equals("gets")) {
      JsonNode actual = peer.take(method);
      JsonNode expected = value(yaml);
      assertThat(limitedTo(expected, actual)).as("in %s", actual).isEqualTo(expected);
    } else if (verb.equals("answers")) {
      peer.answer(method, value(yaml));
    } else {
      JsonNode params = value(yaml);
      if (peer.equals(editor) && method.matches("(textDocument|intarsia)/.*")) {
        params = Json.merged(Json.object("textDocument", Json.object().put("uri", file)), params);
      }
      if (verb.equals("asks")) {
        peer.ask(method, params);
      } else {
        peer.tell(method, params);
      }
    }
  }

  private void addServer(String id, ObjectNode entry) throws InterruptedException {
    peers.put(id, new FakePeer(Json.merged(value(CHILD_CAPABILITIES), entry.path("capabilities"))));
    entry.putArray("command").add(id);
    servers.set(id, entry.without("capabilities"));
  }

  private void open(String name, String text) throws InterruptedException {
    start();
    file = Uris.of(folder.resolve(name));
    editor.tell(
        "textDocument/didOpen",
        Json.object(
            "textDocument", Json.object().put("uri", file).put("version", 1).put("text", text)));
  }

  private void start() throws InterruptedException {
    if (session == null) {
      Invocation invocation =
          new Invocation(null, false, false, null, Map.of("HOME", home.toString()));
      ChildLauncher launcher =
          ChildLauncher.standingIn(invocation, server -> peers.get(server.id()));
      session = Loop.daemon("session", () -> Session.serve(editor, invocation, launcher));
      session.start();
      ObjectNode params =
          Json.object("capabilities", editorCapabilities).put("rootUri", Uris.of(folder));
      editor.ask(
          "initialize", params.set("initializationOptions", Json.object("servers", servers)));
      editor.take("result");
    }
  }

  private static String content(String quoted) {
    return quoted
        .lines()
        .skip(1)
        .map(line -> line.replaceFirst("^\\| ?", "") + "\n")
        .collect(Collectors.joining());
  }

  private JsonNode value(String yaml) throws InterruptedException {
    Object loaded =
        new Load(LoadSettings.builder().build()).loadFromString(yaml.isBlank() ? "{}" : yaml);
    return expand(new ObjectMapper().valueToTree(loaded));
  }

  private JsonNode expand(JsonNode value) throws InterruptedException {
    if (value.isObject()) {
      ObjectNode object = Json.object();
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        object.set(expand(TextNode.valueOf(member.getKey())).asText(), expand(member.getValue()));
      }
      return object;
    } else if (value.isArray()) {
      ArrayNode array = Json.array();
      for (JsonNode element : value) {
        array.add(expand(element));
      }
      return array;
    }
    Matcher place = PLACE.matcher(value.asText());
    if (place.matches()) {
      Position start = position(place, 1);
      return place.group(3) == null
          ? Range.json(start)
          : new Range(start, position(place, 3)).json();
    }
    return value.asText().startsWith("$") ? variable(value.asText().substring(1)) : value;
  }

  private static Position position(Matcher place, int group) {
    return new Position(
        Integer.parseInt(place.group(group)), Integer.parseInt(place.group(group + 1)));
  }

  private JsonNode variable(String name) throws InterruptedException {
    if (name.startsWith("last")) {
      return editor.lastTaken().at(name.substring("last".length()));
    }
    String[] parts = name.split("#", 2);
    return parts.length == 2
        ? peers.get(parts[0]).document(Integer.parseInt(parts[1]))
        : TextNode.valueOf(Uris.of(folder.resolve(name)));
  }

  /**
   * A value without the members that the expected one does not name. A missing one reads as null.
   */
  private static JsonNode limitedTo(JsonNode expected, JsonNode actual) {
    if (expected.isObject() && actual.isObject()) {
      ObjectNode object = Json.object();
      expected.forEachEntry((key, value) -> object.set(key, limitedTo(value, actual.path(key))));
      return object;
    } else if (expected.isArray() && actual.isArray()) {
      ArrayNode array = Json.array();
      actual.forEach(element -> array.add(limitedTo(expected.path(array.size()), element)));
      return array;
    }
    return actual.isMissingNode() ? NullNode.getInstance() : actual;
  }
}
