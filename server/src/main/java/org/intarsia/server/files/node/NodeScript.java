package org.intarsia.server.files.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.child.json.RawJson;
import org.intarsia.server.files.Resources;

/**
 * An ES module among the resources, to be run by Node. It is passed in the environment, so no file
 * is written.
 */
public record NodeScript(Class<?> owner, String name) {
  /**
   * What starts it. The script finds its input as JSON in {@code process.env.INTARSIA_INPUT}.
   *
   * @throws IOException if there is no Node
   */
  public ProcessBuilder command(List<String> flags, JsonNode input, Map<String, String> env)
      throws IOException {
    Path node =
        SearchPath.of(env)
            .find("node")
            .orElseThrow(() -> new IOException("Node.js is not on PATH"));
    ProcessBuilder builder = new ProcessBuilder(node.toString());
    // A version manager's stand-in for Node obeys the files of the folder that it starts in.
    builder.directory(node.getRoot().toFile());
    builder.command().addAll(flags);
    builder
        .command()
        .addAll(List.of("--input-type=module", "--eval=import(process.env.INTARSIA_SCRIPT)"));
    String script = Base64.getEncoder().encodeToString(Resources.text(owner, name).getBytes(UTF_8));
    builder.environment().put("INTARSIA_SCRIPT", "data:text/javascript;base64," + script);
    builder.environment().put("INTARSIA_INPUT", RawJson.of(input).toString());
    return builder;
  }
}
