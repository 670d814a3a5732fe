package org.intarsia.it;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Installs the npm packages that tests need besides the children. */
final class Npm {
  private static final List<String> INSTALL =
      List.of("install", "--prefix=.", "--ignore-scripts", "--no-audit", "--prefer-offline");

  private Npm() {}

  /**
   * The folder with the packages that judge Intarsia's output: MCP's client, and SARIF's schema.
   */
  static synchronized Path judges() throws Exception {
    Path folder = Product.HOME.resolve("judges");
    installOnce(
        folder,
        List.of(
            "--legacy-peer-deps",
            "@modelcontextprotocol/sdk@1.32.2",
            "@microsoft/jest-sarif@1.0.0-beta.0"));
    return folder;
  }

  /** The packages of a project that has every formatter. */
  static synchronized Path formatters() throws Exception {
    Path folder = Product.HOME.resolve("formatters");
    installOnce(folder, List.of("prettier@3.10.3", "@biomejs/biome@2.6.11", "oxfmt@0.83.0"));
    return folder.resolve("node_modules");
  }

  /** For a folder that outlives the run. */
  static void installOnce(Path folder, List<String> arguments) throws Exception {
    Path receipt = Files.createDirectories(folder).resolve("installed.txt");
    if (!Files.exists(receipt) || !Files.readAllLines(receipt).equals(arguments)) {
      install(folder, arguments);
      Files.write(receipt, arguments);
    }
  }

  static void install(Path folder, List<String> arguments) throws Exception {
    ProcessBuilder npm = new ProcessBuilder("npm").directory(folder.toFile());
    npm.command().addAll(INSTALL);
    npm.command().addAll(arguments);
    Product.run(npm).assertExit(0);
  }
}
