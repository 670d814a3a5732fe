package org.intarsia.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every script under {@code src/test/scripts}, and the tours. */
class ScriptsIT {
  private static final Path SCRIPTS = Product.TESTS.resolve("scripts");

  @BeforeAll
  static void installChildren() throws Exception {
    Product.installChildren();
  }

  static List<Path> scripts() throws IOException {
    try (Stream<Path> files = Files.walk(SCRIPTS)) {
      return Stream.concat(
              files,
              Stream.of("examples/tour.yaml", "examples/sveltex/tour.yaml")
                  .map(Product.CHECKOUT::resolve))
          .filter(file -> file.toString().endsWith(".yaml"))
          .map(SCRIPTS::relativize)
          .filter(file -> file.toString().contains(System.getProperty("scripts", "")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scripts")
  void passes(Path script) throws Exception {
    Product.run("script", "--quiet", SCRIPTS.resolve(script).normalize().toString()).assertExit(0);
  }
}
