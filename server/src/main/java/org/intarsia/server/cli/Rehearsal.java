package org.intarsia.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.intarsia.server.config.Configs;

/**
 * Does in memory what a real start does, so that the JVM can put the classes into an archive. The
 * launcher runs it once. It starts no child and leaves no file.
 */
public final class Rehearsal {
  private static final String DOCUMENT = "---\ntitle: A\n---\n# A\n\n> ```sample\n> a = 1\n> ```\n";
  private static final String CONFIG =
      "version = 1\n[languages.sample]\naliases = [\"s\"]\nscope = \"shared\"\n";

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("intarsia");
    Path document = Files.writeString(folder.resolve("a.md"), DOCUMENT);
    Path config = Files.writeString(folder.resolve(Configs.PROJECT_FILE), CONFIG);
    try {
      run(folder, "", "regions", "--json", document.toString());
    } finally {
      for (Path path : List.of(document, config, folder)) {
        Files.delete(path);
      }
    }
    System.exit(ExitCode.CLEAN);
  }

  private static void run(Path home, String input, String... args) {
    Map<String, String> env = Map.of("HOME", home.toString());
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(
        List.of(args),
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere, env));
  }
}
