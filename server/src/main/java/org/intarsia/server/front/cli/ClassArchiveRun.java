package org.intarsia.server.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.intarsia.server.config.Configs;
import org.intarsia.server.session.WarmUp;

/**
 * A training run for the JVM's class-data archive: it serves a short session in memory, so that the
 * classes of a real start are loaded. The launcher runs it once. It starts no child.
 */
public final class ClassArchiveRun {
  private static final String DOCUMENT = "---\ntitle: A\n---\n# A\n\n> ```css\n> a {}\n> ```\n";
  private static final String CONFIG =
      "version = 1\n[languages.css]\naliases = [\"s\"]\nscope = \"shared\"\n";

  private static final String SESSION =
      """
      {"id":1,"method":"initialize","params":{"rootUri":"%1$s","capabilities":{}}}
      {"method":"initialized","params":{}}
      {"method":"textDocument/didOpen","params":{"textDocument":{"uri":"%2$s","languageId":"markdown","version":1,"text":%3$s}}}
      {"id":2,"method":"textDocument/hover","params":{"textDocument":{"uri":"%2$s"},"position":{"line":6,"character":2}}}
      {"id":3,"method":"textDocument/documentSymbol","params":{"textDocument":{"uri":"%2$s"}}}
      {"id":4,"method":"shutdown"}
      {"method":"exit"}
      """;

  private ClassArchiveRun() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("intarsia");
    Path document = Files.writeString(folder.resolve("a.md"), DOCUMENT);
    Path config = Files.writeString(folder.resolve(Configs.PROJECT_FILE), CONFIG);
    try {
      run(folder, frames(folder, document), "--stdio");
      run(folder, "", "regions", "--json", document.toString());
    } finally {
      for (Path path : List.of(document, config, folder)) {
        Files.delete(path);
      }
    }
    WarmUp.run();
    System.exit(ExitCode.CLEAN);
  }

  private static String frames(Path folder, Path document) {
    return SESSION
        .formatted(folder.toUri(), document.toUri(), TextNode.valueOf(DOCUMENT))
        .lines()
        .map(body -> "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
        .collect(Collectors.joining());
  }

  /** With no PATH and an empty home, no child can be found. */
  private static void run(Path home, String input, String... args) {
    Map<String, String> env = Map.of("HOME", home.toString());
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(
        List.of(args),
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere, env));
  }
}
