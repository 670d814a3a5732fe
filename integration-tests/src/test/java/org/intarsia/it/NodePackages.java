package org.intarsia.it;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The npm packages that judge Intarsia's output: MCP's client, and the schema of SARIF. */
final class NodePackages {
  private static final List<String> PINNED =
      List.of("@modelcontextprotocol/sdk@1.32.2", "@microsoft/jest-sarif@1.0.0-beta.0");

  private NodePackages() {}

  /** The folder that holds their {@code node_modules}. They are installed once. */
  static synchronized Path folder() throws Exception {
    Path folder = Path.of(System.getProperty("intarsia.tests.home"), "judges");
    Path receipt = Files.createDirectories(folder).resolve("installed.txt");
    if (!Files.exists(receipt) || !Files.readAllLines(receipt).equals(PINNED)) {
      ProcessBuilder npm =
          new ProcessBuilder(
              "npm",
              "install",
              "--ignore-scripts",
              "--legacy-peer-deps",
              "--no-audit",
              "--prefix",
              folder.toString());
      npm.command().addAll(PINNED);
      Product.run(npm).assertExit(0);
      Files.write(receipt, PINNED);
    }
    return folder;
  }
}
