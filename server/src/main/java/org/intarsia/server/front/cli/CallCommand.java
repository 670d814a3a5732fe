package org.intarsia.server.front.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.commands.CommandException;
import org.intarsia.server.commands.Project;
import org.intarsia.server.commands.Registry;
import org.intarsia.server.commands.Signature;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "call",
    description = "Calls a tool of the MCP server, and prints its answer as JSON.")
final class CallCommand extends ProjectCommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "TOOL",
      description = "Without one, lists the tools and their inputs.")
  private @Nullable String name;

  @Parameters(
      index = "1..*",
      paramLabel = "KEY=VALUE",
      description = "Its input, such as path=README.md symbol=total.")
  private List<String> pairs = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    try (Project project = project(Project.Access.READ_WRITE)) {
      Registry registry = new Registry(project, commandsOf(project));
      if (name == null) {
        registry.all().forEach(this::describe);
      } else {
        print(
            registry.call(name, arguments(registry.named(name).inputSchema().path("properties"))));
      }
      return ExitCode.CLEAN;
    } catch (CommandException e) {
      CommandException.Details fault = e.details();
      throw new CommandFailure(
          fault.message() + " " + fault.suggestion() + " [" + fault.code() + "]");
    }
  }

  private void describe(Signature tool) {
    print(tool.command().name() + ": " + tool.command().description());
    JsonNode schema = tool.inputSchema();
    List<String> required = Json.strings(schema.path("required"));
    for (Map.Entry<String, JsonNode> input : schema.path("properties").properties()) {
      String key = required.contains(input.getKey()) ? input.getKey() : "[" + input.getKey() + "]";
      print("  %-14s%s".formatted(key, input.getValue().path("description").asText()));
    }
  }

  private JsonNode arguments(JsonNode properties) {
    ObjectNode arguments = Json.object();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new CommandFailure(
            "`%s` is no KEY=VALUE, as in path=README.md. `intarsia call` lists the keys."
                .formatted(pair));
      }
      arguments.set(parts[0], valueOf(parts[1], properties.path(parts[0])));
    }
    return arguments;
  }

  /** A value of the wrong type stays text, so that validation reports it. */
  private static JsonNode valueOf(String text, JsonNode schema) {
    String type = schema.path("type").asText();
    if (type.equals("array") && !text.startsWith("[")) {
      return Json.array(
          Stream.of(text.split(",", -1)).map(each -> valueOf(each, schema.path("items"))).toList());
    }
    try {
      return type.equals("string") || text.isBlank()
          ? TextNode.valueOf(text)
          : RawJson.spelled(text).tree();
    } catch (MalformedJsonException e) {
      return TextNode.valueOf(text);
    }
  }
}
