package org.intarsia.server.batch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.MalformedJsonException;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.store.AtomicWrite;
import org.intarsia.server.files.TextFile;

/**
 * A file of known findings that {@code check} leaves out. Each is identified by its file, rule,
 * message and the text of its line, so it still matches when the line moves.
 */
public record Baseline(Path file) {
  private static final int VERSION = 1;

  /** Returns a filter that drops known findings. Each entry drops only one. */
  public UnaryOperator<List<Finding>> readFilter() throws IOException {
    JsonNode content;
    try {
      content = RawJson.spelled(TextFile.read(file).text()).tree();
    } catch (MalformedJsonException e) {
      content = Json.object();
    }
    if (content.path("version").asInt() != VERSION || !content.path("findings").isArray()) {
      throw new IOException(
          "%s: It is no baseline of version %s. Write it again with --write-baseline."
              .formatted(file, VERSION));
    }
    Map<JsonNode, Integer> known = new HashMap<>();
    content.path("findings").forEach(entry -> known.merge(entry, 1, Integer::sum));
    return findings -> {
      Map<JsonNode, Integer> left = new HashMap<>(known);
      List<Finding> fresh = new ArrayList<>();
      for (Finding finding : findings) {
        if (left.merge(entryOf(finding), -1, Integer::sum) < 0) {
          fresh.add(finding);
        }
      }
      return fresh;
    };
  }

  /** A finding takes one line, so that the file's changes are easy to review. */
  public void write(List<Finding> findings) throws IOException {
    String entries =
        findings.stream()
            .map(each -> "\n  " + RawJson.of(entryOf(each)))
            .collect(Collectors.joining(","));
    String json = "{\"version\": " + VERSION + ", \"findings\": [" + entries + "\n]}\n";
    // A pipe or a device, as for `/dev/stdout`, cannot be replaced.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      Files.writeString(file, json);
    } else {
      AtomicWrite.write(file, json.getBytes(StandardCharsets.UTF_8));
    }
  }

  private JsonNode entryOf(Finding finding) {
    Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
    String path = folder.relativize(finding.source().path()).toString();
    return Json.object()
        .put("path", path.replace(File.separatorChar, '/'))
        .put("rule", finding.rule())
        .put("message", finding.message().replace(folder + File.separator, ""))
        .put("line", finding.lineText().strip());
  }
}
