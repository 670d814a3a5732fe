package org.intarsia.server.files.node;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.intarsia.child.discovery.SearchPath;
import org.intarsia.child.json.RawJson;

/**
 * An ES module among the resources. It is handed over in the environment, so no file is written.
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
    try (InputStream source = requireNonNull(owner.getResourceAsStream(name), name)) {
      builder
          .environment()
          .put(
              "INTARSIA_SCRIPT",
              "data:text/javascript;base64,"
                  + Base64.getEncoder().encodeToString(source.readAllBytes()));
    }
    builder.environment().put("INTARSIA_INPUT", RawJson.of(input).toString());
    return builder;
  }
}
